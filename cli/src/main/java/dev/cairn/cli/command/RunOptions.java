package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Cluster;
import dev.cairn.cli.console.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that searches and simulations share. */
final class RunOptions {
  @Option(names = "--seed", paramLabel = "N", description = "Seed the random choices (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Use up to N threads (default: 1).")
  @Nullable Integer threads;

  @Option(
      names = "--self-check",
      description = "Check the matcher, the state codes and undo at every step. Slow.")
  boolean selfCheck;

  @Mixin final MatcherOption matcher = new MatcherOption();

  @Mixin final ClusterOptions cluster = new ClusterOptions();

  /** Returns the cluster, or null if the work stays in this process. */
  @Nullable Cluster openCluster(Inputs inputs, Console console) {
    return cluster.open(inputs, threads, console);
  }
}

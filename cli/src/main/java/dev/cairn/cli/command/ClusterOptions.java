package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Cluster;
import dev.cairn.cli.cluster.Connector;
import dev.cairn.cli.console.Console;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that move a command's work to a Spark cluster. */
final class ClusterOptions {
  /** The default is the master of spark-submit, if that started this process. */
  @Option(
      names = "--spark",
      paramLabel = "MASTER_URL",
      description = "Do the work on an Apache Spark cluster: spark://HOST:7077, or local[*].")
  private @Nullable String master = System.getProperty("spark.master");

  @Option(
      names = "--checkpoints",
      paramLabel = "DIR",
      description =
          "With --spark: a folder that all machines share (default: a temporary one, for one machine).")
  private @Nullable String checkpoints;

  /** Returns the cluster, or null if the work stays in this process. */
  @Nullable Cluster open(Inputs inputs, @Nullable Integer tasks, Console console) {
    if (master == null) {
      if (checkpoints != null) {
        throw new InputException(
            Position.of("--checkpoints"),
            "only a cluster writes checkpoints; add --spark MASTER_URL");
      }
      return null;
    }
    return ServiceLoader.load(Connector.class, Connector.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Position.of("--spark"),
                    "Spark support is not on the class path; run ./cairn, or give cairn-spark.jar to spark-submit"))
        .open(
            new Connector.Request(
                master, checkpoints, tasks, inputs.sources(), inputs.problem(), inputs.model()),
            console);
  }

  /** Refuses another option if the work goes to a cluster. */
  void refuse(String option, String reason) {
    if (master != null) {
      throw new InputException(
          Position.of(option), "with --spark, " + reason + "; leave out one of the two");
    }
  }
}

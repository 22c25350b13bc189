package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Cluster;
import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ProgressLine;
import dev.cairn.cli.output.ResultText;
import dev.cairn.explore.Explorer;
import dev.cairn.matcher.internal.limit.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that walk a design space. */
final class SearchOptions {
  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Stop after this time of search: 500ms, 30s, 2m, 1h.")
  private @Nullable Duration timeout;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      converter = Converters.NonNegative.class,
      description = "Follow no path of more than N steps.")
  private @Nullable Integer maxDepth;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      converter = Converters.PositiveLong.class,
      description = "Stop at N states.")
  private @Nullable Long maxStates;

  @Mixin final RunOptions common = new RunOptions();

  /** Returns the limits that were given, as on a command line. */
  List<String> limits() {
    List<String> limits = new ArrayList<>();
    if (timeout != null) {
      long millis = timeout.toMillis();
      limits.add("--timeout " + (millis % 1000 == 0 ? millis / 1000 + "s" : millis + "ms"));
    }
    Optional.ofNullable(maxDepth).ifPresent(most -> limits.add("--max-depth " + most));
    Optional.ofNullable(maxStates).ifPresent(most -> limits.add("--max-states " + most));
    return limits;
  }

  /** Starts the clock of a run. */
  Deadline start(Console console) {
    return new Deadline(timeout, console.watchForInterrupt());
  }

  /** Runs a job on an explorer with these options, a progress line and a clean end on Ctrl-C. */
  <R> R run(Inputs inputs, Console console, Deadline deadline, Function<Explorer, R> job) {
    Explorer explorer =
        Explorer.of(inputs.problem())
            .matcher(common.matcher.backend())
            .selfCheck(common.selfCheck)
            .cancelWhen(deadline::isInterrupted);
    Optional.ofNullable(timeout).ifPresent(explorer::timeout);
    Optional.ofNullable(maxDepth).ifPresent(explorer::maxDepth);
    Optional.ofNullable(maxStates).ifPresent(explorer::maxStates);
    Optional.ofNullable(common.seed).ifPresent(explorer::seed);
    Optional.ofNullable(common.threads).ifPresent(explorer::threads);
    try (Cluster machines = common.openCluster(inputs, console);
        ProgressLine line = console.progressLine()) {
      if (machines != null) {
        machines.serve(explorer);
      }
      return job.apply(explorer.onProgress(progress -> line.show(ResultText.of(progress))));
    }
  }
}

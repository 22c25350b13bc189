package dev.cairn.cluster.portfolio;

import dev.cairn.cluster.session.SharedFolder;
import dev.cairn.cluster.shipping.SpaceOptions;
import dev.cairn.cluster.shipping.Workshop;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.internal.run.Findings;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.explore.internal.run.Solution;
import dev.cairn.explore.result.StopReason;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/** One search of a portfolio, with its own seed and its share of the limits. */
record Member(
    int solutions,
    boolean first,
    int maxDepth,
    long maxStates,
    @Nullable Duration timeout,
    long seed)
    implements Serializable {
  /** What a member hands in. */
  record Harvest(
      String strategy,
      List<Solution> solutions,
      Findings findings,
      long states,
      long firings,
      @Nullable StopReason stoppedBy)
      implements Serializable {}

  static Member of(Run leader, int index, int members) {
    Settings share =
        leader.settings().share(index, members, leader.statistics(), () -> false, progress -> {});
    return new Member(
        share.solutions(),
        share.first(),
        share.maxDepth(),
        share.maxStates(),
        share.timeout(),
        share.seed());
  }

  /** Searches, on an executor. A member that settles the question ends the others. */
  Harvest search(
      Algorithm algorithm, SpaceOptions options, Workshop workshop, SharedFolder folder) {
    BooleanSupplier stopped = folder.watchForStop();
    TaskContext task = TaskContext.get();
    Settings settings =
        new Settings(
            solutions,
            first,
            maxDepth,
            maxStates,
            timeout,
            seed,
            1,
            options.selfCheck(),
            () -> task.isInterrupted() || stopped.getAsBoolean(),
            progress -> {});
    Run run = new Run(() -> workshop.open(options), settings, algorithm.toString(), solution -> {});
    run.perform(algorithm.internal());
    if (run.isSettled() || run.budget().isFulfilled()) {
      folder.signalStop();
    }
    Findings found = run.findings();
    return new Harvest(
        run.strategy(),
        List.copyOf(run.incumbents().all()),
        new Findings(
            found.provedBound(),
            found.cutByDepth(),
            found.sampledLoop() == null ? null : workshop.forDriver(found.sampledLoop()),
            found.notes(),
            workshop.forDriver(found.warnings())),
        run.states(),
        run.statistics().firings(),
        run.budget().stoppedBy());
  }
}

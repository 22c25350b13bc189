package dev.cairn.explore.internal.systematic;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.result.StateCount;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Optional;

/** The figures of a count of states. */
final class Tally {
  private final LongArrayList perDepth = new LongArrayList();
  private long activations;
  private long deadlocks;

  void addState(int depth) {
    perDepth.size(Math.max(perDepth.size(), depth + 1));
    perDepth.set(depth, perDepth.getLong(depth) + 1);
  }

  void addExpansion(int enabled) {
    activations += enabled;
    deadlocks += enabled == 0 ? 1 : 0;
  }

  StateCount result(Run run) {
    return new StateCount(
        List.copyOf(perDepth),
        activations,
        deadlocks,
        Optional.ofNullable(run.stoppedBy()),
        run.statistics(),
        perDepth.isEmpty() ? run.diagnosis().explain(run.space()).brokenInInput() : List.of(),
        run.warnings());
  }
}

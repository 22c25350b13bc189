package dev.cairn.explore.internal.systematic;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.result.StateCount;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The figures of a count of states. */
public final class Tally {
  private final LongArrayList perDepth = new LongArrayList();
  private long activations;
  private long deadlocks;

  void addState(int depth) {
    addStates(depth, 1);
  }

  public void addStates(int depth, long states) {
    while (perDepth.size() <= depth) {
      perDepth.add(0L);
    }
    perDepth.set(depth, perDepth.getLong(depth) + states);
  }

  void addExpansion(long enabled) {
    addExpansions(enabled, enabled == 0 ? 1 : 0);
  }

  public void addExpansions(long moreActivations, long moreDeadlocks) {
    activations += moreActivations;
    deadlocks += moreDeadlocks;
  }

  StateCount result(Run run) {
    return new StateCount(
        List.copyOf(perDepth),
        activations,
        deadlocks,
        Optional.ofNullable(run.stoppedBy()),
        run.statistics(),
        perDepth.isEmpty() && run.stoppedBy() == null
            ? run.diagnosis().explain(run.space()).brokenInInput()
            : List.of(),
        Stream.concat(
                run.warnings().stream(),
                run
                    .sampledLoop()
                    .map(loop -> "there may be more states, since " + run.describeSample(loop))
                    .stream())
            .toList(),
        run.sampledLoop().isPresent());
  }
}

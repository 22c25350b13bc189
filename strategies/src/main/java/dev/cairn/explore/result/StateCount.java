package dev.cairn.explore.result;

import java.util.List;
import java.util.Optional;

/**
 * The size of a design space. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param perDepth for each length of a shortest path, from 0, the number of states
 * @param activations the enabled activations, summed over the states, whether or not each was fired
 * @param deadlocks the states with no enabled activation
 * @param stoppedBy why the count is incomplete, if it is
 * @param brokenInInput the constraints that the input model breaks; if any, there are no states
 * @param warnings about expressions that failed in patterns, and ignored features that had to count
 * @param restsOnSample whether only some orders of a loop were tried, so that there may be more
 *     states
 */
public record StateCount(
    List<Long> perDepth,
    long activations,
    long deadlocks,
    Optional<StopReason> stoppedBy,
    Statistics statistics,
    List<Explanation.Finding> brokenInInput,
    List<String> warnings,
    boolean restsOnSample) {
  /** Tells whether every reachable state was counted. */
  public boolean complete() {
    return stoppedBy.isEmpty() && !restsOnSample;
  }

  /** Returns the number of states that keep the constraints. */
  public long states() {
    return perDepth.stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the length of the shortest path to the furthest state. */
  public int depth() {
    return Math.max(0, perDepth.size() - 1);
  }
}

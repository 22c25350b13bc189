package dev.cairn.explore.internal.run;

import dev.cairn.explore.result.Progress;
import dev.cairn.explore.result.Statistics;
import dev.cairn.matcher.internal.cell.Hashing;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the caller asked of a run.
 *
 * @param first whether the first plan ends the search
 * @param maxDepth {@link #NO_DEPTH_LIMIT} if none was given
 * @param maxStates {@link #NO_STATE_LIMIT} if none was given
 */
public record Settings(
    int solutions,
    boolean first,
    int maxDepth,
    long maxStates,
    @Nullable Duration timeout,
    long seed,
    int threads,
    boolean selfCheck,
    BooleanSupplier cancelled,
    Consumer<Progress> progress) {
  public static final int NO_DEPTH_LIMIT = Integer.MAX_VALUE;
  public static final long NO_STATE_LIMIT = Long.MAX_VALUE;

  /** Tells whether the caller has said how much work the run may do. */
  public boolean limitsWork() {
    return timeout != null || maxStates != NO_STATE_LIMIT;
  }

  /** Returns the settings of one of several workers, which share what the work so far has left. */
  public Settings share(
      int worker,
      int workers,
      Statistics used,
      BooleanSupplier halted,
      Consumer<Progress> reports) {
    long states =
        maxStates == NO_STATE_LIMIT
            ? maxStates
            : (maxStates - used.states() + workers - 1 - worker) / workers;
    return new Settings(
        solutions,
        first,
        maxDepth,
        states,
        timeout == null ? null : timeout.minus(used.time()),
        worker == 0 ? seed : Hashing.combine(seed, worker),
        1,
        selfCheck,
        halted,
        reports);
  }

  public Settings withLimits(@Nullable Duration time, long states) {
    return new Settings(
        solutions, first, maxDepth, states, time, seed, threads, selfCheck, cancelled, progress);
  }

  public Settings alsoOnProgress(Runnable action) {
    return new Settings(
        solutions,
        first,
        maxDepth,
        maxStates,
        timeout,
        seed,
        threads,
        selfCheck,
        cancelled,
        progress.andThen(unused -> action.run()));
  }
}

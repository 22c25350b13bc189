package dev.cairn.explore.internal.local;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import java.time.Duration;

/** What is left of a run's budget when a search starts. Each move counts as one state. */
public final class Allowance {
  private static final long DEFAULT_MOVES_PER_OBJECT = 5_000;
  private static final long FEWEST_DEFAULT_MOVES = 100_000;
  private static final long MOST_DEFAULT_MOVES = 1_000_000;

  private final Run run;
  private final long firstState;
  private final long endState;
  private final double startSeconds;

  Allowance(Run run) {
    this.run = run;
    firstState = run.states();
    startSeconds = seconds(run.budget().elapsed());
    Settings settings = run.settings();
    long byDefault =
        Math.min(
            MOST_DEFAULT_MOVES,
            Math.max(FEWEST_DEFAULT_MOVES, DEFAULT_MOVES_PER_OBJECT * run.space().inputObjects()));
    endState =
        settings.maxStates() == Settings.NO_STATE_LIMIT && settings.timeout() == null
            ? firstState + byDefault
            : settings.maxStates();
  }

  public boolean remains() {
    return run.budget().allowsStateAfter(run.states())
        && run.states() < endState
        && run.budget().remains();
  }

  /** Counts moves, but never beyond the limit. */
  public void spend(long moves) {
    run.count(Math.max(0, Math.min(moves, endState - run.states())), 0);
  }

  /**
   * Returns the share that is gone, from 0 to 1. The clock counts only if no number of moves is
   * set, so that such runs repeat.
   */
  double shareSpent() {
    Duration timeout = run.settings().timeout();
    double share =
        timeout == null || endState != Settings.NO_STATE_LIMIT
            ? (double) (run.states() - firstState) / (endState - firstState)
            : (seconds(run.budget().elapsed()) - startSeconds) / (seconds(timeout) - startSeconds);
    return share >= 0 && share < 1 ? share : 1;
  }

  private static double seconds(Duration time) {
    return time.getSeconds() + time.getNano() / 1e9;
  }
}

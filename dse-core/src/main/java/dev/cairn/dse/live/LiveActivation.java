package dev.cairn.dse.live;

import dev.cairn.matcher.Match;

/** A rule with one match, for as long as it is on an agenda. Use it on the agenda's thread. */
public final class LiveActivation {
  private final LifeCycle cycle;
  private final Match match;
  ActivationState state = ActivationState.INACTIVE;

  /** Whether an attribute changed that no job has seen; it outlasts a spell of disappearance. */
  boolean stale;

  LiveActivation(LifeCycle cycle, Match match) {
    this.cycle = cycle;
    this.match = match;
  }

  boolean onlyWatches() {
    return cycle.onlyWatches();
  }

  /** Returns the rule. */
  public LiveRule rule() {
    return cycle.rule();
  }

  /** Returns the match. It holds its objects, even those that have left the model. */
  public Match match() {
    return match;
  }

  /** Returns the state for the model as it is now. */
  public ActivationState state() {
    if (state != ActivationState.INACTIVE) {
      cycle.refresh();
    }
    return state;
  }

  /** Tells whether it can fire now. */
  public boolean isEnabled() {
    return cycle.enables(state());
  }

  /**
   * Runs the job for the present state. If the job throws, its edits stay and it counts as fired.
   *
   * @return false, with nothing done, if the activation is not enabled
   */
  public boolean fire() {
    boolean enabled = isEnabled();
    if (enabled) {
      cycle.fire(this);
    }
    return enabled;
  }

  @Override
  public String toString() {
    return match.pattern() + " " + state;
  }
}

package dev.cairn.explore.internal.run;

import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.internal.limit.Deadline;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A search's limits: those of its {@link Watchdog}, its states, and its present phase. */
public final class Budget {

  private final Settings settings;
  private final Watchdog watchdog;
  private boolean isFulfilled;

  // What the present phase may still use.
  private long phaseCalls = Long.MAX_VALUE;
  private long phaseEndNanos = Long.MAX_VALUE;
  private long phaseStates = Long.MAX_VALUE;

  Budget(Settings settings, Runnable heartbeat) {
    this.settings = settings;
    watchdog = new Watchdog(settings.timeout(), settings.cancelled(), heartbeat);
  }

  /** Tells whether the run may go on. Cheap enough to ask before every step. */
  public boolean remains() {
    return watchdog.allowsStep()
        && !isFulfilled
        && --phaseCalls >= 0
        && watchdog.lastLook() < phaseEndNanos;
  }

  /** Like {@link #remains}, for a caller that asks seldom. */
  public boolean remainsNow() {
    return watchdog.allowsWork() && remains();
  }

  /** See {@link Watchdog#guard}. */
  public boolean guard(Runnable work) {
    return watchdog.guard(work);
  }

  public Deadline deadline() {
    return watchdog.deadline();
  }

  /** Counts steps that other threads took against the present phase. */
  public void charge(long steps) {
    phaseCalls -= steps;
  }

  /**
   * Runs a phase, for which the budget ends after about so many steps, or at a share of the run's
   * limits. The run goes on after it.
   */
  public void runPhase(long steps, double share, Runnable phase) {
    phaseCalls = steps;
    phaseEndNanos = (long) (share * deadline().allowedNanos());
    phaseStates = (long) (share * settings.maxStates());
    try {
      phase.run();
    } finally {
      phaseCalls = Long.MAX_VALUE;
      phaseEndNanos = Long.MAX_VALUE;
      phaseStates = Long.MAX_VALUE;
    }
  }

  /** Tells whether a run that holds so many states may keep another, and stops it if not. */
  public boolean allowsStateAfter(long states) {
    if (states >= settings.maxStates()) {
      stop(StopReason.MAX_STATES);
    }
    phaseCalls = states >= phaseStates ? 0 : phaseCalls;
    return states < settings.maxStates();
  }

  /** Ends the run; the first reason stands. */
  public void stop(StopReason reason) {
    if (!isFulfilled) {
      watchdog.stop(reason);
    }
  }

  /** Ends the search because it has what was asked for, which is no limit. */
  void fulfil() {
    isFulfilled = true;
  }

  public boolean isFulfilled() {
    return isFulfilled;
  }

  public @Nullable StopReason stoppedBy() {
    return watchdog.stoppedBy();
  }

  public Duration elapsed() {
    return watchdog.elapsed();
  }
}

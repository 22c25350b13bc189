package dev.cairn.explore.internal.run;

import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.internal.limit.Deadline;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A search's limits: those of its {@link Watchdog}, its states, and its present phase. */
public final class Budget {

  private static final int CALLS_PER_REVIEW = 32;

  private final Settings settings;
  private final Watchdog watchdog;
  private boolean isFulfilled;
  private int callsUntilReview;

  // What the present phase may still use.
  private long phaseCalls = Long.MAX_VALUE;
  private long phaseEndNanos = Long.MAX_VALUE;
  private long phaseStates = Long.MAX_VALUE;
  private @Nullable BooleanSupplier phaseGivesUp;

  Budget(Settings settings, Runnable heartbeat) {
    this.settings = settings;
    watchdog = new Watchdog(settings.timeout(), settings.cancelled(), heartbeat);
  }

  /** Tells whether the run may go on. Cheap enough to ask before every step. */
  public boolean remains() {
    if (phaseGivesUp != null && --callsUntilReview < 0) {
      callsUntilReview = CALLS_PER_REVIEW;
      phaseCalls = phaseGivesUp.getAsBoolean() ? 0 : phaseCalls;
    }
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
   * Runs a phase, for which the budget ends after about so many steps, at a share of the run's
   * limits, or when it gives up. The run goes on after it.
   */
  public void runPhase(long steps, double share, BooleanSupplier givesUp, Runnable phase) {
    phaseGivesUp = givesUp;
    phaseCalls = steps;
    phaseEndNanos = (long) (share * deadline().allowedNanos());
    phaseStates = (long) (share * settings.maxStates());
    try {
      phase.run();
    } finally {
      phaseGivesUp = null;
      phaseCalls = Long.MAX_VALUE;
      phaseEndNanos = Long.MAX_VALUE;
      phaseStates = Long.MAX_VALUE;
    }
  }

  /**
   * Returns how much of the tighter limit a run with so many states has used, or 0 with no limit.
   */
  public double shareSpent(long states) {
    Duration timeout = settings.timeout();
    double ofTime =
        timeout == null ? 0 : (double) elapsed().toNanos() / Math.max(1, timeout.toNanos());
    return Math.min(
        1,
        Math.max(
            ofTime,
            settings.maxStates() == Settings.NO_STATE_LIMIT
                ? 0
                : (double) states / settings.maxStates()));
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

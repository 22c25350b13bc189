package dev.cairn.explore.internal.run;

import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Decides when a run must stop, and gives it a regular moment to report progress. */
public final class Budget {
  private static final int CALLS_PER_LOOK = 8;
  private static final long HEARTBEAT_NANOS = 100_000_000;

  private final Settings settings;
  private final Runnable heartbeat;
  private final long start = System.nanoTime();
  private final long allowedNanos;
  private final HeapGuard heap = new HeapGuard();
  private long nextHeartbeat = HEARTBEAT_NANOS;
  private int callsUntilLook;

  // What the present phase may still use.
  private long phaseCalls = Long.MAX_VALUE;
  private long phaseEndNanos = Long.MAX_VALUE;
  private long phaseStates = Long.MAX_VALUE;

  private @Nullable StopReason stoppedBy;

  Budget(Settings settings, Runnable heartbeat) {
    this.settings = settings;
    this.heartbeat = heartbeat;
    allowedNanos =
        settings.timeout() == null
            ? Long.MAX_VALUE
            : TimeUnit.NANOSECONDS.convert(settings.timeout());
  }

  /** Tells whether the run may go on. Cheap enough to ask before every step. */
  public boolean remains() {
    if (--callsUntilLook < 0 && stoppedBy == null) {
      callsUntilLook = CALLS_PER_LOOK;
      look();
    }
    return stoppedBy == null && --phaseCalls >= 0;
  }

  /** Like {@link #remains}, for a caller that asks seldom. */
  public boolean remainsNow() {
    callsUntilLook = 0;
    return remains();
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
    phaseEndNanos = (long) (share * allowedNanos);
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
    stoppedBy = stoppedBy == null ? reason : stoppedBy;
  }

  public @Nullable StopReason stoppedBy() {
    return stoppedBy;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private void look() {
    long elapsed = System.nanoTime() - start;
    phaseCalls = elapsed >= phaseEndNanos ? 0 : phaseCalls;
    if (elapsed >= allowedNanos) {
      stop(StopReason.TIMEOUT);
    } else if (Thread.currentThread().isInterrupted() || settings.cancelled().getAsBoolean()) {
      stop(StopReason.INTERRUPT);
    } else if (elapsed >= nextHeartbeat) {
      nextHeartbeat = elapsed + HEARTBEAT_NANOS;
      heartbeat.run();
      if (heap.isNearlyFull()) {
        stop(StopReason.MEMORY);
      }
    }
  }
}

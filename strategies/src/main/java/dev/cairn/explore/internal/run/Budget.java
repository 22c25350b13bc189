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
    return stoppedBy == null;
  }

  /** Tells whether a run that holds so many states may keep another, and stops it if not. */
  public boolean allowsStateAfter(long states) {
    if (states >= settings.maxStates()) {
      stop(StopReason.MAX_STATES);
    }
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

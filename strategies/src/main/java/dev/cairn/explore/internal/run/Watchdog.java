package dev.cairn.explore.internal.run;

import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Ends a search or a simulation on a timeout, an interrupt or a nearly full heap. */
public final class Watchdog {
  private static final int STEPS_PER_LOOK = 16;
  private static final long HEARTBEAT_NANOS = 100_000_000;

  private final long start = System.nanoTime();
  private final long allowedNanos;
  private final BooleanSupplier cancelled;
  private final Runnable heartbeat;
  private final HeapGuard heap = new HeapGuard();
  private long nextHeartbeat = HEARTBEAT_NANOS;
  private long steps;
  private @Nullable StopReason stoppedBy;

  public Watchdog(@Nullable Duration timeout, BooleanSupplier cancelled) {
    this(timeout, cancelled, () -> {});
  }

  /** The heartbeat runs about ten times a second, on the thread that asks. */
  Watchdog(@Nullable Duration timeout, BooleanSupplier cancelled, Runnable heartbeat) {
    allowedNanos = timeout == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeout);
    this.cancelled = cancelled;
    this.heartbeat = heartbeat;
  }

  /** Tells whether the work may go on. Cheap enough to ask before every step. */
  public boolean allowsStep() {
    if (steps++ % STEPS_PER_LOOK == 0 && stoppedBy == null) {
      look();
    }
    return stoppedBy == null;
  }

  /** Like {@link #allowsStep}, for a caller that asks seldom. */
  public boolean allowsWork() {
    steps = 0;
    return allowsStep();
  }

  public @Nullable StopReason stoppedBy() {
    return stoppedBy;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  long allowedNanos() {
    return allowedNanos;
  }

  /** Ends the work; the first reason stands. */
  void stop(StopReason reason) {
    stoppedBy = stoppedBy == null ? reason : stoppedBy;
  }

  /** Checks the limits now, and returns the nanoseconds since the start. */
  long look() {
    long elapsed = System.nanoTime() - start;
    if (elapsed >= allowedNanos) {
      stop(StopReason.TIMEOUT);
    } else if (Thread.currentThread().isInterrupted() || cancelled.getAsBoolean()) {
      stop(StopReason.INTERRUPT);
    } else if (elapsed >= nextHeartbeat) {
      nextHeartbeat = elapsed + HEARTBEAT_NANOS;
      heartbeat.run();
      if (heap.isNearlyFull()) {
        stop(StopReason.MEMORY);
      }
    }
    return elapsed;
  }
}

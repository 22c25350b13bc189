package dev.cairn.explore.internal.simulation;

import dev.cairn.explore.internal.run.HeapGuard;
import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Ends a simulation on a timeout, an interrupt or a nearly full heap. */
public final class Watchdog {
  private static final int STEPS_PER_LOOK = 16;
  private static final long NANOS_PER_HEAP_CHECK = 100_000_000;

  private final long start = System.nanoTime();
  private final long allowedNanos;
  private final BooleanSupplier cancelled;
  private final HeapGuard heap = new HeapGuard();
  private long nextHeapCheck = NANOS_PER_HEAP_CHECK;
  private long steps;
  private @Nullable StopReason stoppedBy;

  public Watchdog(@Nullable Duration timeout, BooleanSupplier cancelled) {
    allowedNanos = timeout == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeout);
    this.cancelled = cancelled;
  }

  /** Tells whether the work may go on. Cheap enough to ask before every step. */
  public boolean allowsStep() {
    if (steps++ % STEPS_PER_LOOK == 0 && stoppedBy == null) {
      stoppedBy = look();
    }
    return stoppedBy == null;
  }

  /** Like {@link #allowsStep}, for a caller that asks seldom. */
  public boolean allowsWork() {
    steps = 0;
    return allowsStep();
  }

  public Optional<StopReason> stoppedBy() {
    return Optional.ofNullable(stoppedBy);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private @Nullable StopReason look() {
    long elapsed = System.nanoTime() - start;
    if (elapsed >= allowedNanos) {
      return StopReason.TIMEOUT;
    }
    if (Thread.currentThread().isInterrupted() || cancelled.getAsBoolean()) {
      return StopReason.INTERRUPT;
    }
    if (elapsed < nextHeapCheck) {
      return null;
    }
    nextHeapCheck = elapsed + NANOS_PER_HEAP_CHECK;
    return heap.isNearlyFull() ? StopReason.MEMORY : null;
  }
}

package dev.cairn.explore.internal.run;

import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Ends a search or a simulation on a timeout, an interrupt or a nearly full heap. */
public final class Watchdog {
  private static final int MOST_STEPS_PER_LOOK = 8;

  /** While steps are slower than this, each is followed by a look. */
  private static final long SLOW_NANOS = 2_000_000;

  private static final long HEARTBEAT_NANOS = 100_000_000;

  private final Deadline deadline;
  private final Runnable heartbeat;
  private final HeapGuard heap = new HeapGuard();
  private long nextHeartbeat = HEARTBEAT_NANOS;
  private long lastLook = -SLOW_NANOS;
  private int stride;
  private int stepsUntilLook;
  private @Nullable StopReason stoppedBy;

  public Watchdog(@Nullable Duration timeout, BooleanSupplier cancelled) {
    this(timeout, cancelled, () -> {});
  }

  /** The heartbeat runs about ten times a second, on the thread that asks. */
  Watchdog(@Nullable Duration timeout, BooleanSupplier cancelled, Runnable heartbeat) {
    deadline = new Deadline(timeout, cancelled);
    this.heartbeat = heartbeat;
  }

  /** Tells whether the work may go on. Cheap enough to ask before every step. */
  public boolean allowsStep() {
    if (--stepsUntilLook < 0 && stoppedBy == null) {
      look();
    }
    return stoppedBy == null;
  }

  /** Like {@link #allowsStep}, for a caller that asks seldom. */
  public boolean allowsWork() {
    stepsUntilLook = 0;
    return allowsStep();
  }

  public @Nullable StopReason stoppedBy() {
    return stoppedBy;
  }

  public Duration elapsed() {
    return Duration.ofNanos(deadline.elapsedNanos());
  }

  /**
   * Does work that is stopped where it is if it runs well past the end, and tells whether it
   * finished.
   */
  public boolean guard(Runnable work) {
    return Stoppable.run(() -> !allowsWork() && deadline.isPast(Overtime.SEARCHING), work);
  }

  Deadline deadline() {
    return deadline;
  }

  /** Returns the nanoseconds from the start to the latest look at the limits. */
  long lastLook() {
    return lastLook;
  }

  /** Ends the work; the first reason stands. */
  void stop(StopReason reason) {
    stoppedBy = stoppedBy == null ? reason : stoppedBy;
  }

  private void look() {
    long elapsed = deadline.elapsedNanos();
    stepsUntilLook =
        elapsed - lastLook < SLOW_NANOS ? Math.min(MOST_STEPS_PER_LOOK, stride + 1) : 0;
    stride = stepsUntilLook;
    lastLook = elapsed;
    if (elapsed >= deadline.allowedNanos()) {
      stop(StopReason.TIMEOUT);
    } else if (deadline.isInterrupted()) {
      stop(StopReason.INTERRUPT);
    } else if (elapsed >= nextHeartbeat) {
      nextHeartbeat = elapsed + HEARTBEAT_NANOS;
      Stoppable.shield(heartbeat);
      if (heap.isNearlyFull()) {
        stop(StopReason.MEMORY);
      }
    }
  }
}

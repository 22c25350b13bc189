package dev.cairn.matcher.internal.limit;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** When a run's search had to end, by its timeout or by an interrupt. Thread-safe. */
public final class Deadline {
  private static final long NOT_YET = Long.MAX_VALUE;

  private final long start = System.nanoTime();
  private final @Nullable Duration timeout;
  private final long allowedNanos;
  private final BooleanSupplier cancelled;
  private volatile long interruptedAt = NOT_YET;

  /** Starts the clock. */
  public Deadline(@Nullable Duration timeout, BooleanSupplier cancelled) {
    this.timeout = timeout;
    this.cancelled = cancelled;
    allowedNanos =
        timeout == null ? Long.MAX_VALUE : Math.max(0, TimeUnit.NANOSECONDS.convert(timeout));
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  public long allowedNanos() {
    return allowedNanos;
  }

  public boolean isInterrupted() {
    if (interruptedAt == NOT_YET
        && (Thread.currentThread().isInterrupted() || cancelled.getAsBoolean())) {
      interruptedAt = elapsedNanos();
    }
    return interruptedAt != NOT_YET;
  }

  /** Tells whether the stage has had its share of the time after the search. */
  public boolean isPast(Overtime stage) {
    long elapsed = elapsedNanos();
    return elapsed - allowedNanos > stage.nanosAfter(timeout)
        || (isInterrupted() && elapsed - interruptedAt > stage.nanosAfter(null));
  }

  /** Returns the time until the stage ends, but at least the given one. */
  public Duration left(Overtime stage, Duration least) {
    double end = (double) allowedNanos + (double) stage.nanosAfter(timeout);
    if (isInterrupted()) {
      end = Math.min(end, (double) (interruptedAt + stage.nanosAfter(null)));
    }
    return Duration.ofNanos(Math.max(least.toNanos(), (long) (end - (double) elapsedNanos())));
  }

  /** Like {@link #isPast}, for a stage that starts now and gets some time however late it is. */
  public BooleanSupplier ending(Overtime stage, Duration least) {
    long earliest = elapsedNanos() + least.toNanos();
    return () -> isPast(stage) && elapsedNanos() > earliest;
  }
}

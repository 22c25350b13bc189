package dev.cairn.matcher.internal.limit;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The time that a run may take after its search: a second or a tenth of its timeout, whichever is
 * more. The stages after the search each end at a share of it.
 */
public enum Overtime {
  SHORTENING(0.2),
  /** A search that has not heard by now is stopped where it is. */
  SEARCHING(0.3),
  /** Replaying the plans after the best, or explaining why there is none. */
  CONFIRMING(0.5),
  /** Saving the files of the plans after the best. */
  SAVING(0.7),
  /** Printing the result, and drawing the report. */
  WRITING(0.8);

  private static final long LEAST_NANOS = 1_000_000_000;

  private final double share;

  Overtime(double share) {
    this.share = share;
  }

  /** Returns how long after a timeout the stage ends; or after an interrupt, if it is null. */
  public long nanosAfter(@Nullable Duration timeout) {
    return (long)
        (share
            * (double)
                Math.max(
                    LEAST_NANOS, timeout == null ? 0 : TimeUnit.NANOSECONDS.convert(timeout) / 10));
  }
}

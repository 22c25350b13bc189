package dev.cairn.explore;

import java.time.Duration;

/** Refuses settings that are out of range. */
final class Ranges {
  private Ranges() {}

  static long atLeast(long least, long value, String setting) {
    if (value < least) {
      throw new IllegalArgumentException(setting + " must be at least " + least + ", not " + value);
    }
    return value;
  }

  static Duration timeout(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("timeout must not be negative, but is " + time);
    }
    return time;
  }
}

package dev.cairn.matcher.internal.runtime;

/** The aggregate of one group. Its value depends on the members alone, not on how they came. */
public interface Accumulator {
  /** Adds a member if the sign is 1, and removes one if it is -1. */
  void change(long cell, int sign);

  /**
   * Returns the aggregate of the members, of which there are this many. A sum that does not fit its
   * type is null; see {@link Accumulators#checked}.
   */
  long value(int members);
}

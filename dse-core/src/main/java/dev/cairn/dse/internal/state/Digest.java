package dev.cairn.dse.internal.state;

import dev.cairn.matcher.internal.cell.Hashing;

/** A 128-bit sum of hashes. The order of its terms does not matter, and a term can be taken out. */
final class Digest {
  long low;
  long high;

  /** The first half of the hash of a 128-bit value and a context. */
  static long lowOf(long low, long high, long context) {
    return Hashing.mix(low + Hashing.mix(high ^ context));
  }

  /** The second half of that hash. */
  static long highOf(long low, long high, long context) {
    return Hashing.mix(high + Hashing.mix(low + context + 0x9E3779B97F4A7C15L));
  }

  void set(long newLow, long newHigh) {
    low = newLow;
    high = newHigh;
  }

  void addHashOf(long termLow, long termHigh, long context, int sign) {
    low += sign * lowOf(termLow, termHigh, context);
    high += sign * highOf(termLow, termHigh, context);
  }
}

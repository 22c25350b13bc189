package dev.cairn.dse.internal.state;

import dev.cairn.matcher.internal.cell.Hashing;

/** A 128-bit sum of hashes. The order of its terms does not matter, and a term can be taken out. */
final class Digest {
  long low;
  long high;

  // The halves are independent hashes: each of one half of a value, with a context.
  static long lowOf(long low, long context) {
    return Hashing.mix(low * 0x9E3779B97F4A7C15L + context);
  }

  static long highOf(long high, long context) {
    return Hashing.mix(high * 0xC2B2AE3D27D4EB4FL - context * 0x165667B19E3779F9L);
  }

  void set(long newLow, long newHigh) {
    low = newLow;
    high = newHigh;
  }

  /** Each half of the term must stand for the whole value. */
  void addHashOf(long termLow, long termHigh, long context, int sign) {
    low += sign * lowOf(termLow, context);
    high += sign * highOf(termHigh, context);
  }
}

package dev.cairn.matcher.internal.cell;

/** Hash functions that give the same result in every JVM. */
public final class Hashing {
  private Hashing() {}

  /** A bijection in which every input bit affects every output bit. */
  public static long mix(long value) {
    long bits = (value ^ value >>> 32) * 0xD6E8FEB86659FD93L;
    bits = (bits ^ bits >>> 32) * 0xD6E8FEB86659FD93L;
    return bits ^ bits >>> 32;
  }

  /** Hashes an ordered pair. */
  public static long combine(long first, long second) {
    return mix(first * 0x9E3779B97F4A7C15L + mix(second + 0x632BE59BD9B4E019L));
  }

  /** Hashes a text; different seeds give independent hashes. */
  public static long ofText(String text, long seed) {
    long hash = combine(seed, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash + text.charAt(i)) + seed;
    }
    return hash;
  }
}

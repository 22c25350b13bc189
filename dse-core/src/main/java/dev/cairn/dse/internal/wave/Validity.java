package dev.cairn.dse.internal.wave;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells for how long a result about a {@link Mix} stands: until what is known changes for a step of
 * a rule whose facts it consulted. Rules share 64 bits.
 */
final class Validity {
  /** A result, with the rules that it depends on and the time at which it was worked out. */
  record Kept<T>(T value, long rules, long time) {}

  private final long[] changedAt = new long[Long.SIZE];
  private final int[] assumptions = new int[Long.SIZE];
  private long assumedRules;
  private long consultedRules;
  private long time;

  void consulted(int rule) {
    consultedRules |= 1L << rule;
  }

  void changed(int rule) {
    changedAt[rule % Long.SIZE] = ++time;
  }

  void assumed(int rule, int sign) {
    changed(rule);
    assumptions[rule % Long.SIZE] += sign;
    assumedRules =
        assumptions[rule % Long.SIZE] > 0
            ? assumedRules | 1L << rule
            : assumedRules & ~(1L << rule);
  }

  /** Tells whether no assumption went into the result, so that what is sure in it stays so. */
  boolean isUnconditional(Kept<?> fresh) {
    return (fresh.rules() & assumedRules) == 0;
  }

  /** Returns the known result if it still stands, and otherwise a new one. */
  <T> Kept<T> renew(@Nullable Kept<T> known, Supplier<T> work, Predicate<T> isCertain) {
    if (known != null && stands(known)) {
      consultedRules |= known.rules();
      return known;
    }
    long outer = consultedRules;
    consultedRules = 0;
    try {
      T value = work.get();
      if ((consultedRules & assumedRules) == 0 && isCertain.test(value)) {
        consultedRules = 0;
      }
      return new Kept<>(value, consultedRules, time);
    } finally {
      consultedRules |= outer;
    }
  }

  private boolean stands(Kept<?> kept) {
    for (long rules = kept.rules(); rules != 0; rules &= rules - 1) {
      if (changedAt[Long.numberOfTrailingZeros(rules)] > kept.time()) {
        return false;
      }
    }
    return true;
  }
}

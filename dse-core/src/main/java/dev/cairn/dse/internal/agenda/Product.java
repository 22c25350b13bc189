package dev.cairn.dse.internal.agenda;

import dev.cairn.matcher.internal.runtime.ProgramRunner;
import java.util.List;

/**
 * One alternative of a precondition: every combination of its factors' matches that passes a
 * filter.
 */
public final class Product {
  /** No search reads this many, and the counts of all rules can still be added. */
  private static final long MOST_COUNTED = 1L << 52;

  private final Factor[] factors;
  private final ProgramRunner filter;

  Product(List<Factor> factors, ProgramRunner filter) {
    this.factors = factors.toArray(Factor[]::new);
    this.filter = filter;
  }

  public List<Factor> factors() {
    return List.of(factors);
  }

  /** Returns the number of combinations, before the filter. */
  long count() {
    long count = 1;
    for (int i = 0; i < factors.length && count > 0; i++) {
      int size = factors[i].size();
      count = (double) count * size > MOST_COUNTED ? MOST_COUNTED : count * size;
    }
    return count;
  }

  /** Writes the combination at a rank below the latest count, and tells whether it passes. */
  boolean read(long rank, long[] arguments) {
    long rest = rank;
    for (int i = factors.length - 1; i > 0; i--) {
      int size = factors[i].sizeAtLastCount();
      factors[i].read((int) (rest % size), arguments);
      rest /= size;
    }
    factors[0].read((int) rest, arguments);
    return passes(arguments);
  }

  boolean contains(long[] arguments) {
    for (Factor factor : factors) {
      if (!factor.contains(arguments)) {
        return false;
      }
    }
    return passes(arguments);
  }

  private boolean passes(long[] arguments) {
    System.arraycopy(arguments, 0, filter.frame(), 0, arguments.length);
    return filter.run();
  }
}

package dev.cairn.matcher.internal.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * A sum of doubles that is kept exactly and rounded when read, so that it does not depend on the
 * order of additions and removals. It is held as Shewchuk's non-overlapping partial sums.
 */
final class ExactSum {
  /** Terms from here on could overflow a partial sum. */
  private static final double HUGE = 0x1p960;

  private double[] partials = new double[4];
  private int size;
  private BigDecimal hugeTerms = BigDecimal.ZERO;
  private int positiveInfinities;
  private int negativeInfinities;

  void change(double term, int sign) {
    if (Math.abs(term) < HUGE) {
      add(sign * term);
    } else if (Double.isFinite(term)) {
      hugeTerms = hugeTerms.add(new BigDecimal(sign * term));
    } else {
      // NaN counts as both, as their sum is NaN too.
      positiveInfinities += term < 0 ? 0 : sign;
      negativeInfinities += term > 0 ? 0 : sign;
    }
  }

  double value() {
    if (hasInfiniteTerm()) {
      return (positiveInfinities > 0 ? Double.POSITIVE_INFINITY : 0)
          + (negativeInfinities > 0 ? Double.NEGATIVE_INFINITY : 0);
    }
    return hugeTerms.signum() == 0 ? roundPartials() : finiteTerms().doubleValue();
  }

  boolean hasInfiniteTerm() {
    return positiveInfinities > 0 || negativeInfinities > 0;
  }

  /** Divides the finite terms' sum, which need not fit in a double. */
  double dividedBy(int divisor) {
    return finiteTerms().divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128).doubleValue();
  }

  private BigDecimal finiteTerms() {
    BigDecimal total = hugeTerms;
    for (int i = 0; i < size; i++) {
      total = total.add(new BigDecimal(partials[i]));
    }
    return total;
  }

  private void add(double term) {
    double carry = term;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      double sum = carry + partials[i];
      double fromPartial = sum - carry;
      double error = (carry - (sum - fromPartial)) + (partials[i] - fromPartial);
      if (error != 0) {
        partials[kept++] = error;
      }
      carry = sum;
    }
    if (kept == partials.length) {
      partials = Arrays.copyOf(partials, 2 * kept);
    }
    if (carry != 0) {
      partials[kept++] = carry;
    }
    size = kept;
  }

  private double roundPartials() {
    double total = 0;
    for (int i = size - 1; i >= 0; i--) {
      double sum = total + partials[i];
      double error = partials[i] - (sum - total);
      total = sum;
      if (error != 0) {
        // If the error is exactly half a unit, the smaller partials break the tie.
        double beyond = total + 2 * error;
        boolean pushedOver =
            i > 0 && (error < 0) == (partials[i - 1] < 0) && beyond - total == 2 * error;
        return pushedOver ? beyond : total;
      }
    }
    return total;
  }
}

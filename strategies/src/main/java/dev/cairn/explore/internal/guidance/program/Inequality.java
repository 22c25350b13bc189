package dev.cairn.explore.internal.guidance.program;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;

/** A weighted sum of natural numbers is at least a constant. */
public record Inequality(LongList factors, long least) {
  static final double TOLERANCE = 1e-6;

  /** Returns the inequality in lowest terms, or a constant if the signs decide it. */
  public static Logic<Inequality> of(long[] factors, long least) {
    if (least > 0
        ? Arrays.stream(factors).allMatch(factor -> factor <= 0)
        : Arrays.stream(factors).allMatch(factor -> factor >= 0)) {
      return Logic.constant(least <= 0);
    }
    long divisor = commonDivisor(factors);
    return new Logic.Leaf<>(
        new Inequality(
            LongList.of(Arrays.stream(factors).map(factor -> factor / divisor).toArray()),
            -Math.floorDiv(-least, divisor)));
  }

  public static Logic<Inequality> atMost(int variables, int variable, long most) {
    return of(only(variables, variable, -1), -most);
  }

  public static Logic<Inequality> atLeast(int variables, int variable, long least) {
    return of(only(variables, variable, 1), least);
  }

  /** Returns the greatest common divisor, or 1 if all numbers are 0. */
  static long commonDivisor(long[] numbers) {
    return Math.max(1, Arrays.stream(numbers).reduce(0, Inequality::commonDivisor));
  }

  private static long commonDivisor(long one, long other) {
    return other == 0 ? Math.abs(one) : commonDivisor(other, one % other);
  }

  private static long[] only(int variables, int variable, long factor) {
    long[] factors = new long[variables];
    factors[variable] = factor;
    return factors;
  }

  boolean holdsAt(double[] point) {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      sum += (double) factors.getLong(i) * point[i];
    }
    return sum >= (double) least - TOLERANCE;
  }
}

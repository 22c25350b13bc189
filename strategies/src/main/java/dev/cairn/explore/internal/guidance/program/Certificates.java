package dev.cairn.explore.internal.guidance.program;

import it.unimi.dsi.fastutil.longs.LongList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Proves in whole numbers what the floating-point solver claims. If non-negative multiples of the
 * rows add up to no more than the weights, the same multiples of their constants add up to a lower
 * bound. The solver only suggests which rows to use; the multiples are worked out exactly.
 */
final class Certificates {
  /** The multiples of the rows, weighted by the factors, must add up to at most the limit. */
  private record Condition(long[] factors, long limit) {
    double slackAt(double[] multiples) {
      double sum = 0;
      double size = Math.abs((double) limit);
      for (int i = 0; i < factors.length; i++) {
        sum += (double) factors[i] * multiples[i];
        size += Math.abs((double) factors[i] * multiples[i]);
      }
      return size == 0 ? 0 : Math.abs((double) limit - sum) / size;
    }
  }

  /** A multiple below this share of the greatest is taken for a rounding error. */
  private static final double NOISE = 1e-13;

  private Certificates() {}

  /**
   * Returns a whole number that the weighted sum reaches at every whole point that meets the rows.
   */
  static long lowerBound(long[] weights, List<Inequality> rows) {
    return provedSum(conditions(weights, rows), constants(rows));
  }

  /** Tells whether it is proved that no non-negative point meets the rows. */
  static boolean provesInfeasible(int variables, List<Inequality> rows) {
    // With weights of 0 any point would cost 0, so a bound of 1 leaves none.
    List<Condition> conditions = conditions(new long[variables], rows);
    conditions.add(new Condition(constants(rows), 1));
    return provedSum(conditions, constants(rows)) > 0;
  }

  private static List<Condition> conditions(long[] weights, List<Inequality> rows) {
    List<Condition> conditions = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      int variable = i;
      conditions.add(
          new Condition(
              rows.stream().mapToLong(row -> row.factors().getLong(variable)).toArray(),
              weights[i]));
    }
    return conditions;
  }

  private static long[] constants(List<Inequality> rows) {
    return rows.stream().mapToLong(Inequality::least).toArray();
  }

  /**
   * Returns the sum of the constants' multiples, rounded up, or 0 if the suggestion does not hold.
   */
  private static long provedSum(List<Condition> conditions, long[] constants) {
    Simplex.Answer suggested =
        Simplex.minimize(
            negated(constants),
            conditions.stream()
                .map(
                    condition ->
                        new Inequality(
                            LongList.of(negated(condition.factors())), -condition.limit()))
                .toList());
    if (suggested.verdict() != Simplex.Verdict.OPTIMAL) {
      return 0;
    }
    double[] guess = suggested.point();
    double noise = NOISE * Arrays.stream(guess).max().orElse(0);
    int[] used = IntStream.range(0, guess.length).filter(row -> guess[row] > noise).toArray();
    BigInteger[] multiples =
        solve(
            conditions.stream()
                .sorted(Comparator.comparingDouble(condition -> condition.slackAt(guess)))
                .map(condition -> equation(condition, used))
                .toArray(BigInteger[][]::new),
            used.length);
    BigInteger denominator = multiples[used.length];
    boolean holds =
        Arrays.stream(multiples).allMatch(multiple -> multiple.signum() >= 0)
            && conditions.stream()
                .allMatch(
                    condition ->
                        sum(condition.factors(), used, multiples)
                                .compareTo(
                                    denominator.multiply(BigInteger.valueOf(condition.limit())))
                            <= 0);
    BigInteger sum = holds ? sum(constants, used, multiples).max(BigInteger.ZERO) : BigInteger.ZERO;
    return sum.add(denominator)
        .subtract(BigInteger.ONE)
        .divide(denominator)
        .min(BigInteger.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  private static BigInteger[] equation(Condition condition, int[] used) {
    return LongStream.concat(
            Arrays.stream(used).mapToLong(row -> condition.factors()[row]),
            LongStream.of(condition.limit()))
        .mapToObj(BigInteger::valueOf)
        .toArray(BigInteger[]::new);
  }

  /**
   * Solves the first equations that are independent, by Bareiss's elimination without fractions.
   * Returns the numerators, and then their positive denominator.
   */
  private static BigInteger[] solve(BigInteger[][] equations, int unknowns) {
    BigInteger divisor = BigInteger.ONE;
    int[] solvedBy = new int[unknowns];
    Arrays.fill(solvedBy, -1);
    for (int row = 0; row < equations.length; row++) {
      BigInteger[] pivotRow = equations[row];
      int column =
          IntStream.range(0, unknowns)
              .filter(i -> pivotRow[i].signum() != 0)
              .findFirst()
              .orElse(-1);
      if (column >= 0) {
        eliminate(equations, row, column, divisor);
        solvedBy[column] = row;
        divisor = pivotRow[column];
      }
    }
    BigInteger sign = BigInteger.valueOf(divisor.signum());
    return Stream.concat(
            Arrays.stream(solvedBy)
                .mapToObj(
                    row -> row < 0 ? BigInteger.ZERO : equations[row][unknowns].multiply(sign)),
            Stream.of(divisor.abs()))
        .toArray(BigInteger[]::new);
  }

  private static void eliminate(BigInteger[][] equations, int row, int column, BigInteger divisor) {
    BigInteger[] pivotRow = equations[row];
    for (int other = 0; other < equations.length; other++) {
      BigInteger[] terms = equations[other];
      BigInteger factor = terms[column];
      if (other != row) {
        Arrays.setAll(
            terms,
            i ->
                terms[i]
                    .multiply(pivotRow[column])
                    .subtract(pivotRow[i].multiply(factor))
                    .divide(divisor));
      }
    }
  }

  private static BigInteger sum(long[] factors, int[] used, BigInteger[] multiples) {
    return IntStream.range(0, used.length)
        .mapToObj(i -> multiples[i].multiply(BigInteger.valueOf(factors[used[i]])))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static long[] negated(long[] numbers) {
    return Arrays.stream(numbers).map(Math::negateExact).toArray();
  }
}

package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.internal.pattern.Expr;
import java.math.BigDecimal;
import java.util.List;

/**
 * The one rule for comparing costs. Whole costs are exact. Sums of fractions round differently in
 * different orders, so they count as equal if they agree to 12 significant digits, and to 3
 * decimals where that is finer. Unlike a tolerance, this orders all costs consistently.
 */
public final class Costs {
  /** From here on, a double does not hold every whole number. */
  public static final double INEXACT = 0x1p53;

  /** A search counts a dearer step or estimate as this much, so that no sum becomes infinite. */
  public static final double HIGHEST = 0x1p960;

  private static final int DIGITS = 12;
  private static final double COARSEST_SCALE = 1e3;
  private static final double LEAST_ROUNDED = 1e-290;
  private static final double GREATEST_ROUNDED = 1e12;

  /** Costs that differ by more than this share never round to the same. */
  private static final double NEAR = 2e-11;

  private Costs() {}

  /** Returns the number that stands for all costs that count as equal to this one. */
  public static double rounded(double cost) {
    if (cost == Math.rint(cost) || !isRounded(cost)) {
      return cost;
    }
    double scale = scaleOf(cost);
    return Math.rint(cost * scale) / scale;
  }

  public static boolean isBelow(double cost, double other) {
    return cost < other && (other - cost > NEAR * other || rounded(cost) < rounded(other));
  }

  public static int compare(double cost, double other) {
    return isBelow(cost, other) ? -1 : isBelow(other, cost) ? 1 : 0;
  }

  /**
   * Returns a limit for a plain {@code <}: it counts as equal to the cost, and all that is below
   * the cost is less.
   */
  public static double threshold(double cost) {
    double rounded = rounded(cost);
    return isRounded(rounded) ? rounded - 0.45 / scaleOf(rounded * (1 - NEAR)) : rounded;
  }

  /**
   * Tells whether all sums of the rules' costs up to the total were calculated without rounding off
   * a whole number.
   */
  public static boolean areExactUpTo(double total, List<RuleDefinition> rules) {
    return total < INEXACT
        || (total < HIGHEST
            && rules.stream()
                .allMatch(
                    rule ->
                        rule.cost() instanceof Expr.Literal literal
                            && literal.value() instanceof Number cost
                            && isExactly(cost)
                            && cost.doubleValue() % Math.ulp(total) == 0));
  }

  private static boolean isExactly(Number cost) {
    return cost instanceof Double
        || cost instanceof Float
        || (Double.isFinite(cost.doubleValue())
            && new BigDecimal(cost.toString()).compareTo(new BigDecimal(cost.doubleValue())) == 0);
  }

  private static boolean isRounded(double cost) {
    return cost > LEAST_ROUNDED && cost < GREATEST_ROUNDED;
  }

  private static double scaleOf(double cost) {
    return Math.max(
        COARSEST_SCALE, StrictMath.pow(10, DIGITS - 1 - Math.floor(StrictMath.log10(cost))));
  }
}

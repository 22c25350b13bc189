package dev.cairn.explore.internal.guidance.program;

import java.util.Arrays;
import java.util.List;

/**
 * Solves small linear programs on a dense tableau, with Bland's rule against cycles. Its answers
 * are in floating point and can be wrong, so only {@link Certificates} may prune. A library's
 * solver takes longer to load than these take to solve.
 */
final class Simplex {
  /**
   * Far beyond what these programs take; it only ends a run that rounding sends round in circles.
   */
  private static final int PIVOTS_PER_VARIABLE = 50;

  /** A difference below this share of its terms is a rounding error. */
  private static final double NOISE = 1e-11;

  /** How a call ended. */
  enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    FAILED
  }

  /** The point is empty unless it is optimal. */
  record Answer(Verdict verdict, double[] point) {}

  private final int height;
  private final int width;

  /**
   * Each row gives a basic variable as a sum of the others, with its constant last. The row after
   * those is the objective.
   */
  private final double[][] tableau;

  // The variables of the rows and of the columns. Those of the program come before the slacks.
  private final int[] basic;
  private final int[] others;

  private Simplex(long[] weights, List<Inequality> rows) {
    height = rows.size();
    width = weights.length;
    tableau = new double[height + 1][width + 1];
    for (int row = 0; row < height; row++) {
      Inequality given = rows.get(row);
      Arrays.setAll(
          tableau[row],
          column ->
              column < width ? (double) given.factors().getLong(column) : -(double) given.least());
    }
    Arrays.setAll(tableau[height], column -> column < width ? (double) weights[column] : 0);
    basic = new int[height];
    others = new int[width];
    Arrays.setAll(basic, row -> width + row);
    Arrays.setAll(others, column -> column);
  }

  /** Minimises over the non-negative points. */
  static Answer minimize(long[] weights, List<Inequality> rows) {
    Simplex simplex = new Simplex(weights, rows);
    Verdict verdict = simplex.solve();
    double[] point = new double[verdict == Verdict.OPTIMAL ? weights.length : 0];
    for (int row = 0; row < simplex.height; row++) {
      if (simplex.basic[row] < point.length) {
        point[simplex.basic[row]] = simplex.tableau[row][simplex.width];
      }
    }
    return Arrays.stream(point).allMatch(Double::isFinite)
        ? new Answer(verdict, point)
        : new Answer(Verdict.FAILED, new double[0]);
  }

  /** The dual method finds a point that meets the rows, and the primal one then improves it. */
  private Verdict solve() {
    for (int pivots = PIVOTS_PER_VARIABLE * (height + width + 1); pivots > 0; pivots--) {
      int row = firstBrokenRow();
      int column = row < 0 ? firstGainingColumn() : columnToMend(row);
      if (column < 0) {
        return row < 0 ? Verdict.OPTIMAL : Verdict.INFEASIBLE;
      }
      row = row < 0 ? tightestRow(column) : row;
      if (row < 0) {
        return Verdict.FAILED;
      }
      pivot(row, column);
    }
    return Verdict.FAILED;
  }

  private int firstBrokenRow() {
    int first = -1;
    for (int row = 0; row < height; row++) {
      first = tableau[row][width] < 0 && (first < 0 || basic[row] < basic[first]) ? row : first;
    }
    return first;
  }

  private int firstGainingColumn() {
    int first = -1;
    for (int column = 0; column < width; column++) {
      first =
          tableau[height][column] < 0 && (first < 0 || others[column] < others[first])
              ? column
              : first;
    }
    return first;
  }

  private int columnToMend(int row) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int column = 0; column < width; column++) {
      double price = Math.max(0, tableau[height][column]) / tableau[row][column];
      if (tableau[row][column] > 0
          && (best < 0 || price < least || (price == least && others[column] < others[best]))) {
        best = column;
        least = price;
      }
    }
    return best;
  }

  private int tightestRow(int column) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < height; row++) {
      double room = tableau[row][width] / -tableau[row][column];
      if (tableau[row][column] < 0
          && (best < 0 || room < least || (room == least && basic[row] < basic[best]))) {
        best = row;
        least = room;
      }
    }
    return best;
  }

  /** Solves the row for the column's variable, and puts that into the other rows. */
  private void pivot(int row, int column) {
    double[] solved = tableau[row];
    double divisor = solved[column];
    Arrays.setAll(solved, each -> (each == column ? 1 : -solved[each]) / divisor);
    for (int other = 0; other <= height; other++) {
      double[] terms = tableau[other];
      double factor = terms[column];
      if (other != row && factor != 0) {
        terms[column] = 0;
        for (int each = 0; each <= width; each++) {
          double sum = terms[each] + factor * solved[each];
          terms[each] = Math.abs(sum) <= NOISE * Math.abs(terms[each]) ? 0 : sum;
        }
      }
    }
    int entering = others[column];
    others[column] = basic[row];
    basic[row] = entering;
  }
}

package dev.cairn.explore.internal.guidance.program;

import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * Solves linear programs with ojAlgo, which no other class touches. Its answers are in floating
 * point and can be wrong, so only {@link Certificates} may prune.
 */
final class Simplex {
  /**
   * Far beyond what these small programs take; it only ends a solver that goes round in circles.
   */
  private static final long MOST_MILLIS = 300;

  /** How a call ended. */
  enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    FAILED
  }

  /** The point is empty unless it is optimal. */
  record Answer(Verdict verdict, double[] point) {}

  private Simplex() {}

  /** Minimises over the non-negative points. */
  static Answer minimize(long[] weights, List<Inequality> rows) {
    double[] point = new double[weights.length];
    if (Arrays.stream(weights).allMatch(weight -> weight >= 0)
        && rows.stream().allMatch(row -> row.holdsAt(point))) {
      return new Answer(Verdict.OPTIMAL, point);
    }
    Verdict verdict = solve(weights, rows, point);
    return new Answer(verdict, verdict == Verdict.OPTIMAL ? point : new double[0]);
  }

  private static Verdict solve(long[] weights, List<Inequality> rows, double[] point) {
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(Arrays.stream(weights).asDoubleStream().toArray());
    for (Inequality row : rows) {
      // ojAlgo bounds its rows from above.
      builder.inequality(
          (double) -row.least(),
          row.factors().longStream().mapToDouble(factor -> (double) -factor).toArray());
    }
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = MOST_MILLIS;

    long start = System.currentTimeMillis();
    Optimisation.Result result;
    try {
      result = builder.lower(0.0).build(options).solve();
    } catch (RuntimeException fromOjAlgo) {
      return Verdict.FAILED;
    }
    if (System.currentTimeMillis() - start >= MOST_MILLIS) {
      return Verdict.FAILED;
    } else if (!result.getState().isOptimal()) {
      return result.getState() == Optimisation.State.INFEASIBLE
          ? Verdict.INFEASIBLE
          : Verdict.FAILED;
    }
    Arrays.setAll(point, i -> result.doubleValue(i));
    return Arrays.stream(point).allMatch(Double::isFinite) ? Verdict.OPTIMAL : Verdict.FAILED;
  }
}

package dev.cairn.explore.internal.guidance.program;

import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Solves linear programs with ojAlgo, which no other class touches. */
final class Simplex {
  /**
   * Far beyond what these small programs take; it only ends a solver that goes round in circles.
   */
  private static final long MOST_MILLIS = 1000;

  /** How a call ended. */
  enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    FAILED
  }

  /** The point is empty unless it is optimal. */
  record Answer(Verdict verdict, double[] point) {}

  private Simplex() {}

  /** Minimises over the non-negative points. No weight is negative. */
  static Answer minimize(long[] weights, List<Inequality> rows) {
    double[] point = new double[weights.length];
    if (rows.stream().allMatch(row -> row.holdsAt(point))) {
      return new Answer(Verdict.OPTIMAL, point);
    }
    Verdict verdict;
    try {
      verdict = solve(weights, rows, point);
    } catch (RuntimeException failure) {
      verdict = Verdict.FAILED;
    }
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
    LinearSolver solver = builder.lower(0.0).build(options);
    long start = System.currentTimeMillis();
    Optimisation.Result result = solver.solve();
    if (System.currentTimeMillis() - start >= MOST_MILLIS) {
      return Verdict.FAILED;
    } else if (!result.getState().isOptimal()) {
      return result.getState() == Optimisation.State.INFEASIBLE
          ? Verdict.INFEASIBLE
          : Verdict.FAILED;
    }
    Arrays.setAll(point, i -> result.doubleValue(i));
    return rows.stream().allMatch(row -> row.holdsAt(point)) ? Verdict.OPTIMAL : Verdict.FAILED;
  }
}

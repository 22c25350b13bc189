package dev.cairn.explore.internal.local;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * One number for a walk to lower: a weighted sum of the objectives, plus a penalty for unmet goals.
 * The penalty grows while the walk is away from the goals, and shrinks while it keeps the walk from
 * leaving them.
 */
final class Energy {
  private static final double FIRST_PRESSURE = 100;
  private static final double LEAST_PRESSURE = 1e-3;
  private static final double MOST_PRESSURE = 1e6;
  private static final double PRESSURE_STEP = 1.01;
  private static final double MEMORY_OF_CHANGES = 0.99;

  /** A state's weighted objectives, and how far it is from the goals. */
  record Level(double score, double remoteness) {}

  private final Run run;
  private final Walker walker;
  private final double[] weights;
  private double pressure = FIRST_PRESSURE;
  private double typicalChange;

  Energy(Run run, Walker walker) {
    this.run = run;
    this.walker = walker;
    weights = new double[run.space().problem().objectives().size()];
    Arrays.fill(weights, 1);
  }

  /**
   * With several objectives, aims at a random part of the front, whose extent so far sets their
   * scales.
   */
  void drawWeights() {
    for (int i = 0; weights.length > 1 && i < weights.length; i++) {
      int objective = i;
      DoubleSummaryStatistics seen =
          run.incumbents().all().stream()
              .mapToDouble(solution -> solution.scores()[objective])
              .filter(Double::isFinite)
              .summaryStatistics();
      double extent = seen.getMax() - seen.getMin();
      weights[i] =
          -StrictMath.log(walker.random().nextDouble(Double.MIN_NORMAL, 1))
              / (extent > 0 ? extent : 1);
    }
  }

  /** Measures the present state. If an objective has no value there, the score is the given one. */
  Level measure(double fallback) {
    double score = 0;
    try {
      double[] scores = run.incumbents().scores(run.space(), walker.route().cost());
      for (int i = 0; i < scores.length; i++) {
        score += weights[i] * scores[i];
      }
    } catch (InputException undefined) {
      // Objectives need a value only in goal states, and there the run has asked for it already.
      score = fallback;
    }
    return new Level(score, walker.remoteness());
  }

  double rise(Level from, Level to) {
    double change = to.score() == from.score() ? 0 : to.score() - from.score();
    if (change != 0 && Double.isFinite(change)) {
      double memory = typicalChange == 0 ? 0 : MEMORY_OF_CHANGES;
      typicalChange = memory * typicalChange + (1 - memory) * Math.abs(change);
    }
    if (from.remoteness() > 0) {
      pressure = Math.min(MOST_PRESSURE, pressure * PRESSURE_STEP);
    } else if (to.remoteness() > 0) {
      pressure = Math.max(LEAST_PRESSURE, pressure / PRESSURE_STEP);
    }
    double rise = change + pressure * typicalChange * (to.remoteness() - from.remoteness());
    return Double.isNaN(rise) ? 0 : rise;
  }
}

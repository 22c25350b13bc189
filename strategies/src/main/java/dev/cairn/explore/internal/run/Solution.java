package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.state.StateCode;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A path to a goal state, as a search found it.
 *
 * @param scores the objectives, each negated if it is maximised, so that less is better
 * @param wideScores by their places, the exact values of the scores that may have been rounded
 * @param end the code of the model that it ends in
 */
public record Solution(
    List<Activation> steps,
    double cost,
    double[] scores,
    Map<Integer, BigDecimal> wideScores,
    StateCode end)
    implements Serializable {
  /** By the objectives in their order, then by cost, then by length. */
  public static final Comparator<Solution> BEST_FIRST =
      ((Comparator<Solution>) Solution::compareScores)
          .thenComparing(Solution::cost, Costs::compare)
          .thenComparingInt(solution -> solution.steps().size());

  /** Tells whether no objective is worse than in the other solution. */
  boolean isNowhereWorseThan(Solution other) {
    for (int i = 0; i < scores.length; i++) {
      if (compareScore(i, other) > 0) {
        return false;
      }
    }
    return true;
  }

  private int compareScores(Solution other) {
    int order = 0;
    for (int i = 0; i < scores.length && order == 0; i++) {
      order = compareScore(i, other);
    }
    return order;
  }

  private int compareScore(int objective, Solution other) {
    int order = Double.compare(scores[objective], other.scores[objective]);
    if (order != 0 || wideScores.isEmpty()) {
      return order;
    }
    BigDecimal own = wideScores.get(objective);
    BigDecimal others = other.wideScores.get(objective);
    return own == null || others == null ? 0 : own.compareTo(others);
  }

  /** Tells whether each score is at most its counterpart. */
  public static boolean isNowhereWorse(double[] scores, double[] others) {
    for (int i = 0; i < scores.length; i++) {
      if (scores[i] > others[i]) {
        return false;
      }
    }
    return true;
  }
}

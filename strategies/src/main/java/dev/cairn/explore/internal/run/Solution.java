package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.state.StateCode;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A path to a goal state, as a search found it.
 *
 * @param scores the objectives, each negated if it is maximised, so that less is better
 */
public record Solution(List<Activation> steps, double cost, double[] scores, StateCode end)
    implements Serializable {
  /** By the objectives in their order, then by cost, then by length. */
  public static final Comparator<Solution> BEST_FIRST =
      Comparator.comparing(Solution::scores, Arrays::compare)
          .thenComparingDouble(Solution::cost)
          .thenComparingInt(solution -> solution.steps().size());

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

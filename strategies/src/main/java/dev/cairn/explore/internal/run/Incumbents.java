package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The best solutions so far, each with another end state: a given number of them, or with several
 * objectives one for each point of the Pareto front.
 */
public final class Incumbents {
  private static final StateCode UNCODED = new StateCode(0, 0);

  private final List<Objective> objectives;
  private final int wanted;
  private final Consumer<Solution> listener;
  private final List<Solution> kept = new ArrayList<>();
  private double costBound = Double.POSITIVE_INFINITY;

  public Incumbents(List<Objective> objectives, int wanted, Consumer<Solution> listener) {
    this.objectives = objectives;
    this.wanted = wanted;
    this.listener = listener;
  }

  /** Returns the solutions, best first. */
  public List<Solution> all() {
    return Collections.unmodifiableList(kept);
  }

  /**
   * Returns the cost from which a path is of no use, as a {@linkplain Costs#threshold threshold}.
   * With objectives any cost may be worth paying.
   */
  public double costBound() {
    return costBound;
  }

  /** Returns the objectives of the space's present state, so that less is better. */
  public double[] scores(Space space, double cost) {
    double[] scores = space.judge().objectives(objectives.isEmpty() ? cost : Costs.rounded(cost));
    // Adding zero turns -0.0 into 0.0.
    Arrays.setAll(scores, i -> (objectives.get(i).maximize() ? -scores[i] : scores[i]) + 0.0);
    return scores;
  }

  /** Offers the space's present state, with its history as the plan, if it meets the goals. */
  public void consider(Space space, double cost) {
    if (cost < costBound && space.judge().meetsGoals()) {
      double[] scores = scores(space, cost);
      Map<Integer, BigDecimal> wide = space.judge().wideObjectives();
      wide.replaceAll((i, value) -> objectives.get(i).maximize() ? value.negate() : value);
      // A walk meets the goals at nearly every move, and the state code is its dearest part.
      if (!isOutranked(new Solution(space.history(), cost, scores, wide, UNCODED))) {
        offer(new Solution(space.trace(), cost, scores, wide, space.modelCode()));
      }
    }
  }

  /**
   * Keeps the solution, whose steps must never change, if it is among the best. Tells whether it
   * is.
   */
  public boolean offer(Solution solution) {
    if (isOutranked(solution) || kept.stream().anyMatch(other -> makesNeedless(other, solution))) {
      return false;
    }
    kept.removeIf(other -> makesNeedless(solution, other));
    kept.add(solution);
    kept.sort(Solution.BEST_FIRST);
    if (!isFront() && kept.size() > wanted) {
      kept.remove(wanted);
    }
    if (objectives.isEmpty() && kept.size() == wanted) {
      costBound = Costs.threshold(kept.get(wanted - 1).cost());
    }
    listener.accept(solution);
    return true;
  }

  /** Tells whether there is no room for the solution, whatever its end state. */
  private boolean isOutranked(Solution offered) {
    return isFront()
        ? kept.stream().anyMatch(other -> makesNeedless(other, offered))
        : kept.size() == wanted && Solution.BEST_FIRST.compare(kept.get(wanted - 1), offered) <= 0;
  }

  boolean isFront() {
    return objectives.size() > 1;
  }

  private boolean makesNeedless(Solution one, Solution other) {
    boolean rivals = isFront() ? one.isNowhereWorseThan(other) : one.end().equals(other.end());
    return rivals && Solution.BEST_FIRST.compare(one, other) <= 0;
  }
}

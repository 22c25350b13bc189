package dev.cairn.explore;

import dev.cairn.explore.internal.guidance.Criteria;
import dev.cairn.explore.internal.run.Search;
import java.util.Locale;

/**
 * The built-in search strategies. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum Algorithm {
  /** Picks and combines the others to suit the problem. */
  AUTO,
  /** Depth first, with the rules in the order of declaration; it deepens if no depth is given. */
  DFS,
  /** Like {@link #DFS}, with the rules by priority. */
  PRIORITY,
  /** Breadth first, or cheapest first where rules have costs. */
  BFS,
  /** A*, on the problem's heuristic and the rules' costs. */
  ASTAR,
  /** A*, on bounds that it derives from the rules. */
  GUIDED,
  /**
   * Anytime, for large models: it works back from the unmet goals, and packs items by their loads.
   */
  GREEDY,
  /** Random walks, which keep the best states that they pass. */
  RANDOM,
  /** Takes random moves that make nothing worse, and starts again when it is stuck. */
  HILL,
  /** Simulated annealing, which finds its own temperature and cools over the budget. */
  ANNEAL,
  /** Evolves a population of plans towards the Pareto front. */
  NSGA2,
  /** Anytime, for long plans in which one step prepares the next: best first, by a relaxed plan. */
  RELAXED;

  /**
   * Returns the search behind this strategy. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public Search internal() {
    return Searches.of(this, Criteria.NONE);
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

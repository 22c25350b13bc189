package dev.cairn.explore;

import dev.cairn.explore.internal.auto.Auto;
import dev.cairn.explore.internal.evolution.Nsga2;
import dev.cairn.explore.internal.greedy.Greedy;
import dev.cairn.explore.internal.guidance.Criteria;
import dev.cairn.explore.internal.guidance.NetGuide;
import dev.cairn.explore.internal.local.LocalSearch;
import dev.cairn.explore.internal.parallel.Portfolio;
import dev.cairn.explore.internal.relaxed.Relaxed;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.systematic.BestFirst;
import dev.cairn.explore.internal.systematic.DepthFirst;

/** The search behind each {@link Algorithm}. */
final class Searches {
  private Searches() {}

  static Search of(Algorithm algorithm, Criteria criteria) {
    return switch (algorithm) {
      case AUTO -> Auto::search;
      case DFS -> DepthFirst::inDeclaredOrder;
      case PRIORITY -> DepthFirst::byPriority;
      case BFS -> BestFirst::cheapestFirst;
      case ASTAR -> BestFirst::withHeuristic;
      case GUIDED -> NetGuide.search(criteria, new Relaxations());
      case RELAXED -> Portfolio.of(Relaxed.search(new Relaxations()));
      case GREEDY -> Portfolio.of(Greedy::search);
      case RANDOM -> Portfolio.of(LocalSearch::random);
      case HILL -> Portfolio.of(LocalSearch::hill);
      case ANNEAL -> Portfolio.of(LocalSearch::anneal);
      case NSGA2 -> Portfolio.of(new Nsga2());
    };
  }
}

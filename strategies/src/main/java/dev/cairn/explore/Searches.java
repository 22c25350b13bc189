package dev.cairn.explore;

import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.systematic.BestFirst;
import dev.cairn.explore.internal.systematic.DepthFirst;

/** The search behind each {@link Algorithm}. */
final class Searches {
  private Searches() {}

  static Search of(Algorithm algorithm) {
    return switch (algorithm) {
      case AUTO ->
          run -> {
            run.nameStrategy("bfs");
            BestFirst.cheapestFirst(run);
          };
      case DFS -> DepthFirst::inDeclaredOrder;
      case PRIORITY -> DepthFirst::byPriority;
      case BFS -> BestFirst::cheapestFirst;
      case ASTAR -> BestFirst::withHeuristic;
    };
  }
}

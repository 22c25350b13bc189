package dev.cairn.matcher.closure;

import dev.cairn.matcher.internal.closure.graph.Digraph;
import dev.cairn.matcher.internal.closure.stored.ClosureMatrix;

/**
 * The ways to compute the closure of a fixed graph, as a matrix of bits. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum StaticClosureAlgorithm {
  /** Searches the graph once from every vertex. */
  DEPTH_FIRST,
  /** Admits one more vertex as an intermediate stop in each round. */
  FLOYD_WARSHALL,
  /** Unites the answers of each vertex's successors, sinks first. For acyclic graphs only. */
  TOPOLOGICAL;

  /**
   * Returns the closure of the graph with an edge from each source to the target at the same index.
   *
   * @throws IllegalArgumentException if the lengths differ, a vertex is negative, or the graph has
   *     a cycle and the algorithm handles none
   */
  public Reachability compute(int[] sources, int[] targets) {
    Digraph graph = new Digraph();
    graph.growTo(CheckedReachability.largestVertex(sources, targets) + 1);
    graph.addAll(sources, targets);
    return new CheckedReachability(
        switch (this) {
          case DEPTH_FIRST -> ClosureMatrix.depthFirst(graph);
          case FLOYD_WARSHALL -> ClosureMatrix.floydWarshall(graph);
          case TOPOLOGICAL -> ClosureMatrix.topological(graph);
        });
  }

  /** Tells whether the graph may have cycles. */
  public boolean handlesCycles() {
    return this != TOPOLOGICAL;
  }
}

package dev.cairn.matcher.closure;

/**
 * The closure of a graph that changes. Queries answer for all pairs; listeners hear only of the
 * watched ones, and at first none is watched. Each call reports, before it returns, exactly the
 * difference that it makes to the set of pairs that are both watched and reachable.
 *
 * <p>Not thread-safe.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface IncrementalClosure extends Reachability {
  /**
   * Adds an edge, unless it is present.
   *
   * @throws IllegalArgumentException if the edge closes a cycle and the algorithm handles none; the
   *     closure is then unchanged
   */
  void insertEdge(int source, int target);

  /**
   * Adds an edge from each source to the target at the same index. On a graph without edges this
   * can be much faster than adding them one by one.
   *
   * @throws IllegalArgumentException if the lengths differ, or if the edges close a cycle and the
   *     algorithm handles none; the closure is then unchanged
   */
  void insertEdges(int[] sources, int[] targets);

  /** Removes an edge, if it is present. */
  void deleteEdge(int source, int target);

  /** Adds a listener for the changes from now on. It stays for the life of the closure. */
  void listen(PairListener listener);

  /** Watches the pairs of one source, and reports its present ones as appeared. */
  void watch(int source);

  /** Stops watching a source, however often it was watched, and reports its pairs as gone. */
  void unwatch(int source);

  /** Watches every source, including those that have no edge yet. */
  void watchAll();

  /** Watches the pair (v, v) of every vertex, and reports the present ones as appeared. */
  void watchCycles();
}

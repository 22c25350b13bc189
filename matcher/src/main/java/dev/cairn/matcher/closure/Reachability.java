package dev.cairn.matcher.closure;

import java.util.function.IntConsumer;

/**
 * The pairs of vertices that are joined by a path of one or more edges. A vertex therefore reaches
 * itself only on a cycle or a self-loop.
 *
 * <p>Every non-negative number is a vertex, and memory grows with the largest one in use. A
 * negative one causes an {@link IllegalArgumentException}. Enumerations give each answer once, in
 * no promised order; their actions may run further queries but may not change the graph.
 *
 * <p>Not thread-safe, even for queries alone.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface Reachability {
  /** Tells whether a path leads from the source to the target. */
  boolean reaches(int source, int target);

  /** Enumerates the vertices that the source reaches. */
  void forEachTarget(int source, IntConsumer action);

  /** Enumerates the vertices that reach the target. */
  void forEachSource(int target, IntConsumer action);

  /** Enumerates the whole closure. */
  void forEachPair(PairConsumer action);
}

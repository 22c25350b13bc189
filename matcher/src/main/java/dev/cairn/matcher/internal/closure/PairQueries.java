package dev.cairn.matcher.internal.closure;

import java.util.function.IntConsumer;

/** Answers queries on the vertices below {@link #vertexCount}. */
public interface PairQueries {
  int vertexCount();

  boolean reaches(int source, int target);

  /** Enumerates the targets of a vertex, or else its sources. The action may run queries. */
  void forEachReached(int vertex, boolean forward, IntConsumer action);
}

package dev.cairn.matcher.internal.closure;

/** An incremental algorithm. It tells its {@link Subscription} what each edge changes. */
public interface ClosureEngine extends PairQueries {
  /** Adds vertices without edges. */
  void growTo(int vertexCount);

  void insertEdge(int source, int target);

  void deleteEdge(int source, int target);

  default void insertEdges(int[] sources, int[] targets) {
    for (int i = 0; i < sources.length; i++) {
      insertEdge(sources[i], targets[i]);
    }
  }

  /** Notes that a source is now watched, or no longer; reports nothing. */
  default void watchFlipped(int source) {}
}

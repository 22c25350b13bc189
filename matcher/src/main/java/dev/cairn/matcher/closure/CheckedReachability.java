package dev.cairn.matcher.closure;

import dev.cairn.matcher.internal.closure.PairQueries;
import java.util.function.IntConsumer;

/** Checks the arguments of queries, and answers for vertices that an algorithm has never seen. */
class CheckedReachability implements Reachability {
  private final PairQueries pairs;
  private int openEnumerations;

  CheckedReachability(PairQueries pairs) {
    this.pairs = pairs;
  }

  @Override
  public boolean reaches(int source, int target) {
    requireReadable();
    return isKnown(larger(source, target)) && pairs.reaches(source, target);
  }

  @Override
  public void forEachTarget(int source, IntConsumer action) {
    enumerate(source, true, action);
  }

  @Override
  public void forEachSource(int target, IntConsumer action) {
    enumerate(target, false, action);
  }

  @Override
  public void forEachPair(PairConsumer action) {
    for (int vertex = 0; vertex < pairs.vertexCount(); vertex++) {
      int source = vertex;
      forEachTarget(source, target -> action.accept(source, target));
    }
  }

  private void enumerate(int vertex, boolean forward, IntConsumer action) {
    requireReadable();
    if (isKnown(checked(vertex))) {
      openEnumerations++;
      try {
        pairs.forEachReached(vertex, forward, action);
      } finally {
        openEnumerations--;
      }
    }
  }

  /** Throws if a query cannot be answered now. */
  void requireReadable() {}

  final boolean isEnumerating() {
    return openEnumerations > 0;
  }

  final boolean isKnown(int vertex) {
    return vertex < pairs.vertexCount();
  }

  static int checked(int vertex) {
    if (vertex < 0 || vertex == Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          vertex + " is not a vertex; number the vertices from 0 upwards");
    }
    return vertex;
  }

  static int larger(int source, int target) {
    return Math.max(checked(source), checked(target));
  }

  /** Checks a list of edges; returns -1 if it is empty. */
  static int largestVertex(int[] sources, int[] targets) {
    if (sources.length != targets.length) {
      throw new IllegalArgumentException(
          sources.length
              + " sources but "
              + targets.length
              + " targets; an edge needs one of each");
    }
    int largest = -1;
    for (int i = 0; i < sources.length; i++) {
      largest = Math.max(largest, larger(sources[i], targets[i]));
    }
    return largest;
  }
}

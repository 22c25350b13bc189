package dev.cairn.matcher.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/** A breadth-first search that pauses as soon as it has answered the question at hand. */
final class Walk {
  /** The edges that a walk follows. */
  interface Graph {
    /** Returns a list that the next call may overwrite. */
    LongArrayList neighboursOf(long value);
  }

  private final Graph graph;
  private final LongArrayList reached = new LongArrayList();
  private final LongOpenHashSet isReached = new LongOpenHashSet(4);
  private int expanded;

  Walk(Graph graph, long start) {
    this.graph = graph;
    expand(start);
  }

  boolean hasMoreThan(int count) {
    while (reached.size() <= count && expanded < reached.size()) {
      expand(reached.getLong(expanded++));
    }
    return reached.size() > count;
  }

  long get(int place) {
    return reached.getLong(place);
  }

  boolean reaches(long value) {
    while (!isReached.contains(value)) {
      if (!hasMoreThan(reached.size())) {
        return false;
      }
    }
    return true;
  }

  private void expand(long value) {
    LongArrayList neighbours = graph.neighboursOf(value);
    for (int i = 0; i < neighbours.size(); i++) {
      if (isReached.add(neighbours.getLong(i))) {
        reached.add(neighbours.getLong(i));
      }
    }
  }
}

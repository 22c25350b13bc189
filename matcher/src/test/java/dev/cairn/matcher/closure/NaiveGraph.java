package dev.cairn.matcher.closure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A list of edges whose closure is found by brute force. */
final class NaiveGraph {
  record Pair(int source, int target) {}

  final int size;
  final List<Pair> edges = new ArrayList<>();

  NaiveGraph(int size) {
    this.size = size;
  }

  void add(Pair edge) {
    if (!edges.contains(edge)) {
      edges.add(edge);
    }
  }

  /** Extends paths by an edge until nothing is new. */
  Set<Pair> closure() {
    Set<Pair> pairs = new HashSet<>();
    for (int source = 0; source < size; source++) {
      boolean[] reached = new boolean[size];
      boolean grew = true;
      while (grew) {
        grew = false;
        for (Pair edge : edges) {
          if (!reached[edge.target()] && (edge.source() == source || reached[edge.source()])) {
            reached[edge.target()] = true;
            pairs.add(new Pair(source, edge.target()));
            grew = true;
          }
        }
      }
    }
    return pairs;
  }

  boolean hasCycle() {
    return closure().stream().anyMatch(pair -> pair.source() == pair.target());
  }
}

package dev.cairn.matcher.internal.closure.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A breadth-first search that its caller advances one edge at a time, and may prune. */
public final class Walk {
  /** Says that no edge is left. */
  public static final int END = -1;

  private final Adjacency edges;
  private final Marks seen = new Marks();
  private final IntArrayList visited = new IntArrayList();
  private int expanded;
  private int vertex;
  private int edgesLeft;

  public Walk(Adjacency edges) {
    this.edges = edges;
  }

  /** Forgets the last search and visits the first vertex of a new one. */
  public void start(int first) {
    seen.clear();
    visited.clear();
    expanded = 0;
    edgesLeft = 0;
    visit(first);
  }

  /** Returns the far end of the next edge that leaves a visited vertex, or {@link #END}. */
  public int nextNeighbour() {
    while (edgesLeft == 0) {
      if (expanded == visited.size()) {
        return END;
      }
      vertex = visited.getInt(expanded++);
      edgesLeft = edges.degree(vertex);
    }
    return edges.neighbour(vertex, --edgesLeft);
  }

  /** Lets the search go on through a vertex, unless it has already. */
  public void visit(int next) {
    if (seen.add(next)) {
      visited.add(next);
    }
  }

  public boolean hasVisited(int candidate) {
    return seen.contains(candidate);
  }

  /** Returns the visited vertices in the order of their visits; valid until the next start. */
  public IntArrayList visited() {
    return visited;
  }

  /** Returns a vertex followed by all others that it reaches; valid until the next start. */
  public IntArrayList exploreFrom(int first) {
    start(first);
    for (int next = nextNeighbour(); next != END; next = nextNeighbour()) {
      visit(next);
    }
    return visited;
  }
}

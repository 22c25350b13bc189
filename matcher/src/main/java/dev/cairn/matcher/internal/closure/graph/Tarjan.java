package dev.cairn.matcher.internal.closure.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;

/** Finds strongly connected components in linear time. Each comes after all that it reaches. */
public final class Tarjan {
  private static final int UNSEEN = 0;
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Digraph graph;
  private final IntArrayList found = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList unfinished = new IntArrayList();

  /** For each vertex on the search path: itself, its next edge, and the lowest rank it reaches. */
  private final IntArrayList path = new IntArrayList();

  /** The height at which a vertex stands among the unfinished ones, counted from 1. */
  private int[] ranks = {};

  public Tarjan(Digraph graph) {
    this.graph = graph;
  }

  /** Finds the components of the whole graph. */
  public void searchAll() {
    reset();
    for (int root = 0; root < graph.vertexCount(); root++) {
      if (ranks[root] == UNSEEN) {
        explore(root, graph.edges(true), vertex -> true);
      }
    }
  }

  /** Finds the components among the passable vertices that a root reaches in one direction. */
  public void searchFrom(int root, boolean forward, IntPredicate passable) {
    reset();
    explore(root, graph.edges(forward), passable);
  }

  /** Returns the vertices of the last search, component by component. */
  public IntArrayList vertices() {
    return found;
  }

  public int componentCount() {
    return ends.size();
  }

  /** Returns where a component starts in {@link #vertices}, which is where the one before ends. */
  public int start(int component) {
    return component == 0 ? 0 : ends.getInt(component - 1);
  }

  /** Searches the whole graph; returns some vertex on a cycle, or -1 if there is none. */
  public int findVertexOnCycle() {
    searchAll();
    for (int component = 0; component < componentCount(); component++) {
      int vertex = found.getInt(start(component));
      if (start(component + 1) - start(component) > 1 || graph.contains(vertex, vertex)) {
        return vertex;
      }
    }
    return -1;
  }

  private void reset() {
    ranks = IntArrays.grow(ranks, graph.vertexCount());
    for (int i = 0; i < found.size(); i++) {
      ranks[found.getInt(i)] = UNSEEN;
    }
    found.clear();
    ends.clear();
  }

  private void explore(int root, Adjacency edges, IntPredicate passable) {
    int vertex = root;
    int edge = 0;
    int lowest = open(root);
    while (true) {
      if (edge < edges.degree(vertex)) {
        int next = edges.neighbour(vertex, edge++);
        if (ranks[next] != UNSEEN) {
          lowest = Math.min(lowest, ranks[next]);
        } else if (passable.test(next)) {
          path.add(vertex);
          path.add(edge);
          path.add(lowest);
          vertex = next;
          edge = 0;
          lowest = open(next);
        }
        continue;
      }
      if (lowest == ranks[vertex]) {
        closeComponent(lowest);
      }
      if (path.isEmpty()) {
        return;
      }
      lowest = Math.min(lowest, path.popInt());
      edge = path.popInt();
      vertex = path.popInt();
    }
  }

  private int open(int vertex) {
    unfinished.add(vertex);
    ranks[vertex] = unfinished.size();
    return ranks[vertex];
  }

  private void closeComponent(int rank) {
    while (unfinished.size() >= rank) {
      int member = unfinished.popInt();
      ranks[member] = FINISHED;
      found.add(member);
    }
    ends.add(found.size());
  }
}

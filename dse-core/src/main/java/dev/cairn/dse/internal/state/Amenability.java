package dev.cairn.dse.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Recognises graphs that their refined colours determine, so that no search is needed and colours
 * are orbits. It tests a sufficient part of the condition of Arvind, Köbler, Rattan and Verbitsky.
 *
 * <p>Two cells that are fully joined, or not at all, leave no choice. Any other two must be joined
 * by a matching, or by giving each vertex of one cell one parent in the other. If the matchings
 * form no cycle, and each matched group of cells has at most one parent cell, then the graph can be
 * built from the top down in only one way.
 */
final class Amenability {
  private final IntArrayList children = new IntArrayList();
  private int[] cellSize = {};
  private int[] group = {};
  private int[] edgesInto = {};
  private long[] labelInto = {};
  private boolean[] hasParent = {};

  /** Tests a graph that has just been refined. */
  boolean holdsFor(CoreGraph graph) {
    int size = graph.size;
    if (size > group.length) {
      cellSize = new int[2 * size];
      group = new int[2 * size];
      edgesInto = new int[2 * size];
      labelInto = new long[2 * size];
      hasParent = new boolean[2 * size];
    }
    for (int v = 0; v < size; v++) {
      cellSize[v] = 0;
      edgesInto[v] = 0;
      group[v] = v;
      hasParent[v] = false;
      cellSize[graph.cell[v]]++;
    }
    children.clear();
    for (int v = 0; v < size; v++) {
      if (cellSize[v] > 1 && !classifyEdges(graph, v)) {
        return false;
      }
    }
    for (int i = 0; i < children.size(); i++) {
      int root = rootOf(children.getInt(i));
      if (hasParent[root]) {
        return false;
      }
      hasParent[root] = true;
    }
    return true;
  }

  private boolean classifyEdges(CoreGraph graph, int cell) {
    for (int edge = graph.firstEdge[cell]; edge < graph.firstEdge[cell + 1]; edge++) {
      int other = graph.cell[graph.targets[edge]];
      if (edgesInto[other]++ > 0 && labelInto[other] != graph.edgeLabels[edge]) {
        return false;
      }
      labelInto[other] = graph.edgeLabels[edge];
    }
    for (int edge = graph.firstEdge[cell]; edge < graph.firstEdge[cell + 1]; edge++) {
      int other = graph.cell[graph.targets[edge]];
      if (edgesInto[other] > 0 && !classify(cell, other, edgesInto[other])) {
        return false;
      }
      edgesInto[other] = 0;
    }
    return true;
  }

  private boolean classify(int cell, int other, int degree) {
    if (cell == other || degree == cellSize[other]) {
      return degree == cellSize[other] - (cell == other ? 1 : 0);
    }
    if (degree > 1) {
      return (long) degree * cellSize[cell] == cellSize[other];
    }
    if (cellSize[cell] > cellSize[other]) {
      children.add(cell);
    } else if (cell < other) {
      if (rootOf(cell) == rootOf(other)) {
        return false;
      }
      group[rootOf(other)] = rootOf(cell);
    }
    return true;
  }

  private int rootOf(int cell) {
    int root = cell;
    while (group[root] != root) {
      root = group[root] = group[group[root]];
    }
    return root;
  }
}

package dev.cairn.matcher.internal.closure.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The neighbours of each vertex in one direction, as unordered arrays. */
public final class Adjacency {
  /** Up to this length a scan is about as fast as hashing, and needs no memory. */
  private static final int LONGEST_SCAN = 128;

  private int[][] lists = {};
  private int[] degrees = {};
  private @Nullable Int2IntOpenHashMap[] positions = {};

  public int degree(int vertex) {
    return degrees[vertex];
  }

  public int neighbour(int vertex, int index) {
    return lists[vertex][index];
  }

  void growTo(int vertexCount) {
    int old = degrees.length;
    if (vertexCount > old) {
      degrees = IntArrays.grow(degrees, vertexCount);
      positions = Arrays.copyOf(positions, degrees.length);
      lists = Arrays.copyOf(lists, degrees.length);
      Arrays.fill(lists, old, lists.length, IntArrays.EMPTY_ARRAY);
    }
  }

  /** Returns -1 if the neighbour is absent. */
  int indexOf(int vertex, int neighbour) {
    int[] list = lists[vertex];
    int degree = degrees[vertex];
    if (degree > LONGEST_SCAN) {
      return positionsOf(vertex).getOrDefault(neighbour, -1);
    }
    int index = degree - 1;
    while (index >= 0 && list[index] != neighbour) {
      index--;
    }
    return index;
  }

  void append(int vertex, int neighbour) {
    int index = degrees[vertex]++;
    if (index == lists[vertex].length) {
      lists[vertex] = Arrays.copyOf(lists[vertex], Math.max(2, 2 * index));
    }
    put(vertex, index, neighbour);
  }

  void removeAt(int vertex, int index) {
    int removed = lists[vertex][index];
    put(vertex, index, lists[vertex][--degrees[vertex]]);
    Int2IntOpenHashMap known = positions[vertex];
    if (known != null) {
      known.remove(removed);
    }
  }

  /** Gives back the memory of a long list that is now empty. */
  void trim(int vertex) {
    if (lists[vertex].length > LONGEST_SCAN) {
      lists[vertex] = IntArrays.EMPTY_ARRAY;
      positions[vertex] = null;
    }
  }

  private void put(int vertex, int index, int neighbour) {
    lists[vertex][index] = neighbour;
    Int2IntOpenHashMap known = positions[vertex];
    if (known != null) {
      known.put(neighbour, index);
    }
  }

  private Int2IntOpenHashMap positionsOf(int vertex) {
    Int2IntOpenHashMap known = positions[vertex];
    if (known == null) {
      known = new Int2IntOpenHashMap(degrees[vertex]);
      for (int i = 0; i < degrees[vertex]; i++) {
        known.put(lists[vertex][i], i);
      }
      positions[vertex] = known;
    }
    return known;
  }
}

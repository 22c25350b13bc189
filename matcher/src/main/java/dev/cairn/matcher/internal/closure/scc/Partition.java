package dev.cairn.matcher.internal.closure.scc;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Divides the vertices among numbered components, and reuses the numbers of empty ones. */
final class Partition {
  /** Ends a list of members. */
  static final int NONE = -1;

  private final IntArrayList unused = new IntArrayList();
  private int issued;

  private int[] components = {};
  private int[] nextMembers = {};
  private int[] previousMembers = {};

  private int[] firstMembers = {};
  private int[] sizes = {};

  int componentOf(int vertex) {
    return components[vertex];
  }

  int size(int component) {
    return sizes[component];
  }

  int firstMember(int component) {
    return firstMembers[component];
  }

  int nextMember(int vertex) {
    return nextMembers[vertex];
  }

  /** Returns a component without members. */
  int create() {
    int component = unused.isEmpty() ? issued++ : unused.popInt();
    sizes = IntArrays.grow(sizes, issued);
    firstMembers = IntArrays.grow(firstMembers, issued);
    firstMembers[component] = NONE;
    return component;
  }

  void recycle(int emptyComponent) {
    unused.add(emptyComponent);
  }

  /** Adds a vertex that is in no component yet. */
  void add(int vertex, int component) {
    if (vertex >= components.length) {
      components = IntArrays.grow(components, vertex + 1);
      nextMembers = Arrays.copyOf(nextMembers, components.length);
      previousMembers = Arrays.copyOf(previousMembers, components.length);
    }
    int first = firstMembers[component];
    if (first != NONE) {
      previousMembers[first] = vertex;
    }
    nextMembers[vertex] = first;
    previousMembers[vertex] = NONE;
    firstMembers[component] = vertex;
    components[vertex] = component;
    sizes[component]++;
  }

  void move(int vertex, int component) {
    int next = nextMembers[vertex];
    int previous = previousMembers[vertex];
    if (previous == NONE) {
      firstMembers[components[vertex]] = next;
    } else {
      nextMembers[previous] = next;
    }
    if (next != NONE) {
      previousMembers[next] = previous;
    }
    sizes[components[vertex]]--;
    add(vertex, component);
  }
}

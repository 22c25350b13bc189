package dev.cairn.matcher.internal.closure.graph;

/** A directed graph without parallel edges, in which an edge comes and goes in constant time. */
public final class Digraph {
  private final Adjacency successors = new Adjacency();
  private final Adjacency predecessors = new Adjacency();
  private int vertexCount;
  private int edgeCount;

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** Returns the successors, or else the predecessors. */
  public Adjacency edges(boolean forward) {
    return forward ? successors : predecessors;
  }

  public void growTo(int count) {
    vertexCount = Math.max(vertexCount, count);
    successors.growTo(count);
    predecessors.growTo(count);
  }

  public boolean contains(int source, int target) {
    return successors.indexOf(source, target) >= 0;
  }

  /** Returns false if the edge was present. */
  public boolean add(int source, int target) {
    if (contains(source, target)) {
      return false;
    }
    successors.append(source, target);
    predecessors.append(target, source);
    edgeCount++;
    return true;
  }

  public void addAll(int[] sources, int[] targets) {
    for (int i = 0; i < sources.length; i++) {
      add(sources[i], targets[i]);
    }
  }

  /** Returns false if the edge was absent. */
  public boolean remove(int source, int target) {
    int index = successors.indexOf(source, target);
    if (index < 0) {
      return false;
    }
    successors.removeAt(source, index);
    predecessors.removeAt(target, predecessors.indexOf(target, source));
    edgeCount--;
    return true;
  }

  /** Gives back the memory of a vertex that has no edges left. */
  public void trim(int vertex) {
    successors.trim(vertex);
    predecessors.trim(vertex);
  }

  /** Packs an edge into a key for a hash table. */
  public static long key(int source, int target) {
    return (long) source << 32 | target;
  }

  public static int sourceOf(long key) {
    return (int) (key >>> 32);
  }

  public static int targetOf(long key) {
    return (int) key;
  }
}

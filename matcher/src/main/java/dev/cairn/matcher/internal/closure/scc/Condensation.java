package dev.cairn.matcher.internal.closure.scc;

import dev.cairn.matcher.internal.closure.graph.Adjacency;
import dev.cairn.matcher.internal.closure.graph.Digraph;
import dev.cairn.matcher.internal.closure.graph.Marks;
import dev.cairn.matcher.internal.closure.graph.Tarjan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * A graph, its strongly connected components, the acyclic graph between them, and a topological
 * order of that. {@link Merger} and {@link Splitter} keep these true as edges come and go.
 */
final class Condensation {
  final Digraph graph = new Digraph();
  final Partition partition = new Partition();
  final Digraph dag = new Digraph();
  final OrderedList order = new OrderedList();

  /** For an edge of the dag that stands for several of the graph: how many beyond the first. */
  private final Long2IntOpenHashMap parallels = new Long2IntOpenHashMap();

  private final Marks moving = new Marks();

  /** Adds the next vertex, and returns its component. */
  int addVertex() {
    int vertex = graph.vertexCount();
    graph.growTo(vertex + 1);
    int component = createComponent();
    partition.add(vertex, component);
    order.append(component);
    return component;
  }

  /** Returns an empty component, which the caller must place in the order. */
  int createComponent() {
    int component = partition.create();
    dag.growTo(component + 1);
    return component;
  }

  /** Moves a detached vertex, and drops its old component if that is left empty. */
  void move(int vertex, int component) {
    int old = partition.componentOf(vertex);
    partition.move(vertex, component);
    if (partition.size(old) == 0) {
      partition.recycle(old);
      order.remove(old);
      dag.trim(old);
    }
  }

  /** Counts an edge from one component to another. */
  void link(int from, int to) {
    if (!dag.add(from, to)) {
      parallels.addTo(Digraph.key(from, to), 1);
    }
  }

  /** Discounts an edge from one component to another; tells whether it was the last. */
  boolean unlink(int from, int to) {
    long key = Digraph.key(from, to);
    int others = parallels.get(key);
    if (others == 0) {
      dag.remove(from, to);
    } else if (others == 1) {
      parallels.remove(key);
    } else {
      parallels.put(key, others - 1);
    }
    return others == 0;
  }

  /** Takes the edges of some vertices out of the dag, so that the vertices can be moved. */
  void detach(IntArrayList vertices) {
    moving.clear();
    for (int i = 0; i < vertices.size(); i++) {
      moving.add(vertices.getInt(i));
    }
    recount(vertices, false);
  }

  /** Puts back the edges of the vertices that were detached last. */
  void attach(IntArrayList vertices) {
    recount(vertices, true);
  }

  /** Fills a graph that has no edges, in linear time. */
  void load(int[] sources, int[] targets) {
    graph.addAll(sources, targets);
    Tarjan tarjan = new Tarjan(graph);
    tarjan.searchAll();
    IntArrayList vertices = tarjan.vertices();
    for (int found = 0; found < tarjan.componentCount(); found++) {
      int component = partition.componentOf(vertices.getInt(tarjan.start(found)));
      order.moveToFront(component);
      for (int i = tarjan.start(found) + 1; i < tarjan.start(found + 1); i++) {
        move(vertices.getInt(i), component);
      }
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      recountOutgoing(vertex, true);
    }
  }

  private void recount(IntArrayList vertices, boolean present) {
    Adjacency predecessors = graph.edges(false);
    for (int i = 0; i < vertices.size(); i++) {
      int vertex = vertices.getInt(i);
      recountOutgoing(vertex, present);
      for (int edge = 0; edge < predecessors.degree(vertex); edge++) {
        int source = predecessors.neighbour(vertex, edge);
        // An edge between two moving vertices is counted at its source.
        if (!moving.contains(source)) {
          recountEdge(source, vertex, present);
        }
      }
    }
  }

  private void recountOutgoing(int vertex, boolean present) {
    Adjacency successors = graph.edges(true);
    for (int edge = 0; edge < successors.degree(vertex); edge++) {
      recountEdge(vertex, successors.neighbour(vertex, edge), present);
    }
  }

  private void recountEdge(int source, int target, boolean present) {
    int from = partition.componentOf(source);
    int to = partition.componentOf(target);
    if (from == to) {
      return;
    }
    if (present) {
      link(from, to);
    } else {
      unlink(from, to);
    }
  }
}

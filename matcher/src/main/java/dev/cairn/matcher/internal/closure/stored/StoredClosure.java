package dev.cairn.matcher.internal.closure.stored;

import dev.cairn.matcher.internal.closure.ClosureEngine;
import dev.cairn.matcher.internal.closure.Subscription;
import dev.cairn.matcher.internal.closure.graph.Adjacency;
import dev.cairn.matcher.internal.closure.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/** A graph with all its pairs in a table, which a subclass keeps up to date. */
abstract class StoredClosure implements ClosureEngine {
  final Digraph graph = new Digraph();
  final PairTable pairs = new PairTable();
  private final Subscription subscription;

  StoredClosure(Subscription subscription) {
    this.subscription = subscription;
  }

  /** Updates the pairs for an edge that the graph has just gained or lost. */
  abstract void edgeChanged(int source, int target, boolean inserted);

  @Override
  public void insertEdge(int source, int target) {
    if (graph.add(source, target)) {
      edgeChanged(source, target, true);
    }
  }

  @Override
  public final void deleteEdge(int source, int target) {
    if (graph.remove(source, target)) {
      edgeChanged(source, target, false);
    }
  }

  @Override
  public final int vertexCount() {
    return graph.vertexCount();
  }

  @Override
  public final void growTo(int vertexCount) {
    graph.growTo(vertexCount);
  }

  @Override
  public final boolean reaches(int source, int target) {
    return pairs.contains(source, target);
  }

  @Override
  public final void forEachReached(int vertex, boolean forward, IntConsumer action) {
    (forward ? pairs.targets(vertex) : pairs.sources(vertex)).forEach(action);
  }

  /** Stores and reports a change that is known to be one. */
  final void change(int source, int target, boolean appeared) {
    pairs.flip(source, target);
    subscription.offer(source, target, appeared);
  }

  /** Fills a list with a vertex and all that reach it. */
  final void listWithSources(int vertex, IntArrayList list) {
    pairs.sources(vertex).copyTo(list);
    if (!pairs.contains(vertex, vertex)) {
      list.add(vertex);
    }
  }

  final void pushSuccessors(int vertex, IntArrayList stack) {
    Adjacency successors = graph.edges(true);
    for (int edge = 0; edge < successors.degree(vertex); edge++) {
      stack.add(successors.neighbour(vertex, edge));
    }
  }
}

package dev.cairn.matcher.internal.closure.scc;

import dev.cairn.matcher.internal.closure.ClosureEngine;
import dev.cairn.matcher.internal.closure.Subscription;
import dev.cairn.matcher.internal.closure.graph.Digraph;
import dev.cairn.matcher.internal.closure.graph.Walk;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Keeps the condensation of a graph, and answers queries from it without storing all pairs. */
public final class IncScc implements ClosureEngine {
  /** A load with fewer edges than this share of the vertices is not worth a pass over them all. */
  private static final int VERTICES_PER_LOADED_EDGE = 16;

  private final Condensation condensation = new Condensation();
  private final Digraph graph = condensation.graph;
  private final Partition partition = condensation.partition;
  private final WindowSearch search = new WindowSearch(condensation);
  private final Merger merger = new Merger(condensation, search);
  private final Splitter splitter = new Splitter(condensation);
  private final Walk descendants = new Walk(condensation.dag.edges(true));
  private final Walk ancestors = new Walk(condensation.dag.edges(false));
  private final Subscription subscription;
  private final Watchers watchers;
  private final IntArrayList moved = new IntArrayList();
  private boolean[] onCycle = {};

  /** The components of all enumerations under way, the innermost last. */
  private final IntArrayList enumerated = new IntArrayList();

  public IncScc(Subscription subscription) {
    this.subscription = subscription;
    watchers = new Watchers(condensation, subscription);
  }

  Partition partition() {
    return partition;
  }

  /** Returns the vertices that changed component with the latest edge that came or went. */
  IntArrayList moved() {
    return moved;
  }

  @Override
  public int vertexCount() {
    return graph.vertexCount();
  }

  @Override
  public void growTo(int vertexCount) {
    onCycle =
        vertexCount > onCycle.length
            ? Arrays.copyOf(onCycle, vertexCount + vertexCount / 2)
            : onCycle;
    while (graph.vertexCount() < vertexCount) {
      watchers.clear(condensation.addVertex());
    }
  }

  @Override
  public boolean reaches(int source, int target) {
    int from = partition.componentOf(source);
    int to = partition.componentOf(target);
    if (from == to) {
      return onCycle[source];
    }
    return subscription.watches(source) ? watchers.contains(to, source) : search.connects(from, to);
  }

  @Override
  public void forEachReached(int vertex, boolean forward, IntConsumer action) {
    Walk walk = forward ? descendants : ancestors;
    IntArrayList reached = walk.exploreFrom(partition.componentOf(vertex));
    int start = enumerated.size();
    int end = start + reached.size();
    enumerated.addElements(start, reached.elements(), 0, reached.size());
    try {
      for (int i = onCycle[vertex] ? start : start + 1; i < end; i++) {
        int member = partition.firstMember(enumerated.getInt(i));
        for (; member != Partition.NONE; member = partition.nextMember(member)) {
          action.accept(member);
        }
      }
    } finally {
      enumerated.size(start);
    }
  }

  @Override
  public void watchFlipped(int source) {
    watchers.flip(source);
  }

  @Override
  public void insertEdge(int source, int target) {
    if (!graph.add(source, target)) {
      return;
    }
    int from = partition.componentOf(source);
    int to = partition.componentOf(target);
    moved.clear();
    if (from != to) {
      watchers.spread(from, to);
      merger.admit(from, to, moved);
    }
    reviewCycles(source, target);
    if (!moved.isEmpty()) {
      // Newcomers join at the front, so this is an old member of the component that took them in.
      reviewCycle(partition.nextMember(moved.getInt(0)));
    }
  }

  @Override
  public void deleteEdge(int source, int target) {
    if (!graph.remove(source, target)) {
      return;
    }
    int from = partition.componentOf(source);
    int to = partition.componentOf(target);
    moved.clear();
    if (from != to) {
      if (condensation.unlink(from, to)) {
        watchers.withdraw(from, to);
      }
    } else if (source != target) {
      splitter.release(source, target, moved);
      updateWatchersOfPieces(from, source, target);
    }
    reviewCycles(source, target);
  }

  @Override
  public void insertEdges(int[] sources, int[] targets) {
    if (graph.edgeCount() > 0 || sources.length < vertexCount() / VERTICES_PER_LOADED_EDGE) {
      ClosureEngine.super.insertEdges(sources, targets);
      return;
    }
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      watchers.clear(partition.componentOf(vertex));
    }
    condensation.load(sources, targets);
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      reviewCycle(vertex);
      if (subscription.watches(vertex)) {
        watchers.flip(vertex);
        reportOtherTargets(vertex);
      }
    }
  }

  private void reportOtherTargets(int source) {
    forEachReached(
        source,
        true,
        target -> {
          if (target != source) {
            subscription.send(source, target, true);
          }
        });
  }

  private void updateWatchersOfPieces(int whole, int source, int target) {
    if (moved.isEmpty()) {
      return;
    }
    for (int i = 0; i < moved.size(); i++) {
      int piece = partition.componentOf(moved.getInt(i));
      if (partition.firstMember(piece) == moved.getInt(i)) {
        watchers.inherit(whole, piece);
      }
    }
    watchers.withdraw(partition.componentOf(source), partition.componentOf(target));
  }

  private void reviewCycles(int source, int target) {
    reviewCycle(source);
    reviewCycle(target);
    for (int i = 0; i < moved.size(); i++) {
      reviewCycle(moved.getInt(i));
    }
  }

  private void reviewCycle(int vertex) {
    boolean now =
        partition.size(partition.componentOf(vertex)) > 1 || graph.contains(vertex, vertex);
    if (now != onCycle[vertex]) {
      onCycle[vertex] = now;
      subscription.offer(vertex, vertex, now);
    }
  }
}

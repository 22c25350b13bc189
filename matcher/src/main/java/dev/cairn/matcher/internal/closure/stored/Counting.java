package dev.cairn.matcher.internal.closure.stored;

import dev.cairn.matcher.internal.closure.Subscription;
import dev.cairn.matcher.internal.closure.graph.Tarjan;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Counts for each pair the edges into its target that start at its source or at a vertex that the
 * source reaches. Unlike a count of paths this cannot overflow. On a cycle, pairs would support
 * each other for ever, so cycles are refused.
 */
public final class Counting extends StoredClosure {
  private final PairCounts supports = new PairCounts();
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList pending = new IntArrayList();

  public Counting(Subscription subscription) {
    super(subscription);
  }

  @Override
  public void insertEdge(int source, int target) {
    if (source == target || pairs.sources(source).contains(target)) {
      throw refusal("The edge " + source + " -> " + target + " closes a cycle");
    }
    super.insertEdge(source, target);
  }

  @Override
  public void insertEdges(int[] sources, int[] targets) {
    // A trial on the bare graph, so that a refusal leaves nothing half done.
    IntArrayList added = new IntArrayList();
    for (int i = 0; i < sources.length; i++) {
      if (graph.add(sources[i], targets[i])) {
        added.add(i);
      }
    }
    int onCycle = new Tarjan(graph).findVertexOnCycle();
    added.forEach((int i) -> graph.remove(sources[i], targets[i]));
    if (onCycle >= 0) {
      throw refusal("The edges close a cycle through vertex " + onCycle);
    }
    super.insertEdges(sources, targets);
  }

  @Override
  void edgeChanged(int source, int target, boolean inserted) {
    listWithSources(source, origins);
    for (int i = 0; i < origins.size(); i++) {
      int origin = origins.getInt(i);
      pending.add(target);
      while (!pending.isEmpty()) {
        int vertex = pending.popInt();
        if (supports.step(origin, vertex, inserted)) {
          change(origin, vertex, inserted);
          pushSuccessors(vertex, pending);
        }
      }
    }
  }

  private static IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException(cause + ", which COUNTING cannot handle; use INC_SCC");
  }
}

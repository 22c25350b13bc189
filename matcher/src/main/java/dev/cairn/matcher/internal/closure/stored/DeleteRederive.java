package dev.cairn.matcher.internal.closure.stored;

import dev.cairn.matcher.internal.closure.Subscription;
import dev.cairn.matcher.internal.closure.graph.Adjacency;
import dev.cairn.matcher.internal.closure.graph.Marks;
import dev.cairn.matcher.internal.closure.graph.SparseBits;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * DRed. A deletion suspects every pair that has a path over the edge, clears those that can be
 * derived again from the rest, and removes the others.
 */
public final class DeleteRederive extends StoredClosure {
  private final IntArrayList origins = new IntArrayList();
  private final SparseBits beyond = new SparseBits();
  private final SparseBits gained = new SparseBits();
  private final IntArrayList targets = new IntArrayList();
  private final IntArrayList pending = new IntArrayList();
  private final Marks suspected = new Marks();
  private final Marks rederived = new Marks();

  public DeleteRederive(Subscription subscription) {
    super(subscription);
  }

  @Override
  void edgeChanged(int source, int target, boolean inserted) {
    if (inserted && pairs.contains(source, target)) {
      return;
    }
    listWithSources(source, origins);
    beyond.copyFrom(pairs.targets(target));
    if (!beyond.contains(target)) {
      beyond.flip(target);
    }
    if (inserted) {
      addProduct();
    } else {
      reviewProduct();
    }
  }

  private void addProduct() {
    for (int i = 0; i < origins.size(); i++) {
      int origin = origins.getInt(i);
      gained.copyFrom(beyond);
      gained.removeAll(pairs.targets(origin));
      gained.copyTo(targets);
      for (int j = 0; j < targets.size(); j++) {
        change(origin, targets.getInt(j), true);
      }
    }
  }

  private void reviewProduct() {
    beyond.copyTo(targets);
    suspected.clear();
    for (int j = 0; j < targets.size(); j++) {
      suspected.add(targets.getInt(j));
    }
    for (int i = 0; i < origins.size(); i++) {
      int origin = origins.getInt(i);
      rederive(origin);
      for (int j = 0; j < targets.size(); j++) {
        if (!rederived.contains(targets.getInt(j))) {
          change(origin, targets.getInt(j), false);
        }
      }
    }
  }

  private void rederive(int origin) {
    rederived.clear();
    for (int j = 0; j < targets.size(); j++) {
      int target = targets.getInt(j);
      if (!rederived.contains(target) && hasUnsuspectedSupport(origin, target)) {
        pending.add(target);
      }
      while (!pending.isEmpty()) {
        int vertex = pending.popInt();
        if (rederived.add(vertex)) {
          pushSuccessors(vertex, pending);
        }
      }
    }
  }

  private boolean hasUnsuspectedSupport(int origin, int target) {
    Adjacency predecessors = graph.edges(false);
    for (int edge = 0; edge < predecessors.degree(target); edge++) {
      int last = predecessors.neighbour(target, edge);
      if (last == origin || (!suspected.contains(last) && pairs.contains(origin, last))) {
        return true;
      }
    }
    return false;
  }
}

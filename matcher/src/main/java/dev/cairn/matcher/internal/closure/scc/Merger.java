package dev.cairn.matcher.internal.closure.scc;

import dev.cairn.matcher.internal.closure.graph.Adjacency;
import dev.cairn.matcher.internal.closure.graph.Digraph;
import dev.cairn.matcher.internal.closure.graph.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;

/**
 * Admits an edge between two components. If it runs against the order, the smaller of the two sides
 * that stand in its way is moved past the other end, and a cycle is merged into one component.
 */
final class Merger {
  private final Condensation condensation;
  private final Partition partition;
  private final OrderedList order;
  private final WindowSearch search;
  private final IntComparator lastFirst;
  private final IntComparator firstFirst;
  private final IntArrayList cycle = new IntArrayList();
  private final Marks onCycle = new Marks();

  Merger(Condensation condensation, WindowSearch search) {
    this.condensation = condensation;
    this.partition = condensation.partition;
    this.order = condensation.order;
    this.search = search;
    firstFirst = (a, b) -> Long.compare(order.position(a), order.position(b));
    lastFirst = (a, b) -> Long.compare(order.position(b), order.position(a));
  }

  /** Takes the edge that the graph has just gained; lists the vertices that change component. */
  void admit(int from, int to, IntArrayList moved) {
    condensation.link(from, to);
    if (order.position(from) < order.position(to)) {
      return;
    }
    boolean closesCycle = search.connects(to, from);
    if (closesCycle) {
      search.sides.exhaustOneSide();
    }
    boolean forward = search.sides.exhaustedForward();
    int anchor = forward ? from : to;
    IntArrayList side = search.sides.exhaustedSide();
    // Nearest to the anchor first: each component then comes after those it leads to on the way.
    IntArrays.quickSort(side.elements(), 0, side.size(), forward ? lastFirst : firstFirst);
    cycle.clear();
    onCycle.clear();
    joinCycle(anchor);
    for (int i = 0; i < side.size(); i++) {
      int component = side.getInt(i);
      if (closesCycle && leadsToCycle(component, forward)) {
        joinCycle(component);
      } else {
        order.move(component, anchor, forward);
      }
    }
    if (closesCycle) {
      mergeCycle(anchor, moved);
    }
  }

  private void joinCycle(int component) {
    cycle.add(component);
    onCycle.add(component);
  }

  private boolean leadsToCycle(int component, boolean forward) {
    Adjacency edges = condensation.dag.edges(forward);
    for (int edge = 0; edge < edges.degree(component); edge++) {
      if (onCycle.contains(edges.neighbour(component, edge))) {
        return true;
      }
    }
    return false;
  }

  private void mergeCycle(int anchor, IntArrayList moved) {
    int survivor = anchor;
    for (int i = 0; i < cycle.size(); i++) {
      if (weight(cycle.getInt(i)) > weight(survivor)) {
        survivor = cycle.getInt(i);
      }
    }
    if (survivor != anchor) {
      order.move(survivor, anchor, true);
    }
    for (int i = 0; i < cycle.size(); i++) {
      if (cycle.getInt(i) != survivor) {
        int member = partition.firstMember(cycle.getInt(i));
        for (; member != Partition.NONE; member = partition.nextMember(member)) {
          moved.add(member);
        }
      }
    }
    condensation.detach(moved);
    for (int i = 0; i < moved.size(); i++) {
      condensation.move(moved.getInt(i), survivor);
    }
    condensation.attach(moved);
  }

  /** Estimates the work of moving all members of a component. */
  private int weight(int component) {
    Digraph dag = condensation.dag;
    return partition.size(component)
        + dag.edges(true).degree(component)
        + dag.edges(false).degree(component);
  }
}

package dev.cairn.matcher.internal.closure.scc;

import dev.cairn.matcher.internal.closure.Subscription;
import dev.cairn.matcher.internal.closure.graph.Adjacency;
import dev.cairn.matcher.internal.closure.graph.BitRows;
import dev.cairn.matcher.internal.closure.graph.Marks;
import dev.cairn.matcher.internal.closure.graph.SparseBits;
import dev.cairn.matcher.internal.closure.graph.Walk;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.function.IntPredicate;

/**
 * For each component, the watched sources that are in it or reach it. Reports the changes to pairs
 * of two different vertices, and works on 64 sources at a time.
 */
final class Watchers {
  private final Partition partition;
  private final Adjacency successors;
  private final Adjacency predecessors;
  private final Subscription subscription;
  private final BitRows sources = new BitRows();

  /** The sources that the present update can affect at all. */
  private final SparseBits affected = new SparseBits();

  /** Those of them that change at the present component. */
  private final SparseBits changed = new SparseBits();

  private final IntArrayList changedList = new IntArrayList();
  private final IntHeapPriorityQueue pending;
  private final IntArrayList stack = new IntArrayList();
  private final Marks queued = new Marks();
  private final Walk walk;
  private final IntPredicate isInCurrent = this::isInCurrent;
  private int current;

  Watchers(Condensation condensation, Subscription subscription) {
    this.partition = condensation.partition;
    this.successors = condensation.dag.edges(true);
    this.predecessors = condensation.dag.edges(false);
    this.subscription = subscription;
    OrderedList order = condensation.order;
    pending =
        new IntHeapPriorityQueue((a, b) -> Long.compare(order.position(a), order.position(b)));
    walk = new Walk(successors);
  }

  boolean contains(int component, int watchedSource) {
    return !sources.isEmpty(component) && sources.row(component).contains(watchedSource);
  }

  void clear(int component) {
    sources.clear(component);
  }

  /** Starts a piece with the sources of the component that it was split from. */
  void inherit(int whole, int piece) {
    sources.copyRow(whole, piece);
  }

  /** Enters a source wherever it reaches, or takes it out again; reports nothing. */
  void flip(int source) {
    IntArrayList reached = walk.exploreFrom(partition.componentOf(source));
    for (int i = 0; i < reached.size(); i++) {
      sources.row(reached.getInt(i)).flip(source);
    }
  }

  /** Spreads sources over an edge that the dag is about to gain. */
  void spread(int from, int to) {
    if (sources.isEmpty(from)) {
      return;
    }
    affected.copyFrom(sources.row(from));
    affected.removeAll(sources.row(to));
    queued.clear();
    stack.add(to);
    while (!stack.isEmpty()) {
      int component = stack.popInt();
      changed.copyFrom(affected);
      changed.removeAll(sources.row(component));
      if (applyChange(component, true)) {
        pushSuccessors(component);
      }
    }
  }

  /** Withdraws the sources that depended on an edge that the dag has lost. */
  void withdraw(int from, int to) {
    if (sources.isEmpty(from)) {
      return;
    }
    affected.copyFrom(sources.row(from));
    keepUnsupported(affected, to);
    queued.clear();
    pending.enqueue(to);
    // In topological order, the predecessors of a component are settled before it is judged.
    while (!pending.isEmpty()) {
      int component = pending.dequeueInt();
      changed.copyFrom(affected);
      if (component != to) {
        keepUnsupported(changed, component);
      }
      if (applyChange(component, false)) {
        pushSuccessors(component);
        while (!stack.isEmpty()) {
          pending.enqueue(stack.popInt());
        }
      }
    }
  }

  private void keepUnsupported(SparseBits candidates, int component) {
    for (int edge = 0; edge < predecessors.degree(component) && !candidates.isEmpty(); edge++) {
      int predecessor = predecessors.neighbour(component, edge);
      if (!sources.isEmpty(predecessor)) {
        candidates.removeAll(sources.row(predecessor));
      }
    }
    current = component;
    candidates.removeIf(isInCurrent);
  }

  private boolean isInCurrent(int vertex) {
    return partition.componentOf(vertex) == current;
  }

  private void pushSuccessors(int component) {
    for (int edge = 0; edge < successors.degree(component); edge++) {
      int successor = successors.neighbour(component, edge);
      if (queued.add(successor)) {
        stack.add(successor);
      }
    }
  }

  /** Stores and reports the changed sources of a component; tells whether there were any. */
  private boolean applyChange(int component, boolean appeared) {
    if (changed.isEmpty()) {
      return false;
    }
    sources.row(component).flipAll(changed);
    changed.copyTo(changedList);
    for (int i = 0; i < changedList.size(); i++) {
      int target = partition.firstMember(component);
      for (; target != Partition.NONE; target = partition.nextMember(target)) {
        subscription.send(changedList.getInt(i), target, appeared);
      }
    }
    return true;
  }
}

package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/** The nodes that wait for expansion, each with a lower bound on the cost of a plan through it. */
final class Frontier {
  /** Which node comes first. Ties go to the older one. */
  enum Order {
    /** By the cost so far. */
    CHEAPEST,
    /** By the cost so far plus the heuristic; among equals, the path that is furthest along. */
    ESTIMATED,
    DEEPEST
  }

  /** Deferred nodes get a turn now and then, since the others may never run out. */
  private static final int TURNS_PER_DEFERRED = 16;

  private final Run run;
  private final Traversal traversal;
  private final Order order;
  private final int depthLimit;
  private final double leastStep;
  private final DepthCut cut;
  private final DoubleArrayList bounds = new DoubleArrayList();
  private final IntHeapPriorityQueue waiting = new IntHeapPriorityQueue(this::compare);

  private final IntHeapPriorityQueue deferred = new IntHeapPriorityQueue(this::compare);
  private long turns;

  Frontier(Run run, Traversal traversal, Order order, int depthLimit) {
    this.run = run;
    this.traversal = traversal;
    this.order = order;
    this.depthLimit = depthLimit;
    leastStep = Rules.leastCost(run.space().problem());
    cut = new DepthCut(run, traversal);
  }

  /**
   * Adds a node, with a lower bound on the cost still to pay. A deferred one is searched only while
   * plans are missing.
   */
  void add(int node, double estimate, boolean defer) {
    // Setting the size would copy the whole list for each new node.
    while (bounds.size() <= node) {
      bounds.add(0.0);
    }
    bounds.set(node, traversal.trail().cost(node) + Math.max(leastStep, estimate));
    if (traversal.trail().depth(node) == depthLimit) {
      cut.add(node, bounds.getDouble(node));
    } else if (isPromising(node)) {
      (defer ? deferred : waiting).enqueue(node);
    }
  }

  /** Returns the next node that is still of use, or {@link Trail#NO_NODE}. */
  int take() {
    for (IntHeapPriorityQueue queue = nextQueue(); !queue.isEmpty(); queue = nextQueue()) {
      int node = queue.dequeueInt();
      if (!isPromising(node) && order != Order.DEEPEST) {
        queue.clear();
      } else if (isPromising(node) && !traversal.isOutdone(node)) {
        return node;
      }
    }
    return Trail.NO_NODE;
  }

  /**
   * Like {@link #take}, when all nodes taken so far are expanded: the least bound is then proved.
   */
  int takeAndProve() {
    if (order != Order.DEEPEST) {
      run.prove(
          Math.min(
              Math.min(cut.leastBound(), run.incumbents().costBound()),
              Math.min(leastBound(waiting), leastBound(deferred))));
    }
    return take();
  }

  private IntHeapPriorityQueue nextQueue() {
    boolean needsDeferred =
        !deferred.isEmpty() && run.incumbents().costBound() == Double.POSITIVE_INFINITY;
    return needsDeferred && (waiting.isEmpty() || ++turns % TURNS_PER_DEFERRED == 0)
        ? deferred
        : waiting;
  }

  private double leastBound(IntHeapPriorityQueue queue) {
    return queue.isEmpty() ? Double.POSITIVE_INFINITY : bounds.getDouble(queue.firstInt());
  }

  boolean isPromising(int node) {
    return bounds.getDouble(node) < run.incumbents().costBound();
  }

  /** Ends the search, and tells whether the depth limit kept it from something of use. */
  boolean conclude() {
    return cut.conclude(leastBound(deferred));
  }

  private int compare(int one, int other) {
    Trail trail = traversal.trail();
    int first =
        order == Order.DEEPEST
            ? Integer.compare(trail.depth(other), trail.depth(one))
            : Costs.compare(bounds.getDouble(one), bounds.getDouble(other));
    int second =
        first == 0 && order == Order.ESTIMATED
            ? Costs.compare(trail.cost(other), trail.cost(one))
            : first;
    return second != 0 ? second : Integer.compare(one, other);
  }
}

package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * Expands the state with the least bound on the cost of a plan through it. With no estimate of the
 * rest this is breadth-first or cheapest-first search; with the problem's heuristic it is A*.
 */
public final class BestFirst {
  private final Run run;
  private final Space space;
  private final Traversal traversal;
  private final Trail trail;
  private final boolean informed;
  private final int[] rules;
  private final double leastStep;
  private final DoubleArrayList bounds = new DoubleArrayList();
  private final IntHeapPriorityQueue frontier = new IntHeapPriorityQueue(this::compare);
  private final List<Activation> activations = new ArrayList<>();

  /** The least bound among the paths that the depth limit cut. */
  private double leastCut = Double.POSITIVE_INFINITY;

  private BestFirst(Run run, boolean informed) {
    this.run = run;
    this.informed = informed;
    space = run.space();
    traversal =
        run.traverse(
            run.settings().maxDepth() == Settings.NO_DEPTH_LIMIT
                ? Traversal.Reopening.IF_CHEAPER
                : Traversal.Reopening.IF_CHEAPER_OR_SHORTER);
    trail = traversal.trail();
    rules = Rules.byPriority(space.problem());
    leastStep = Rules.leastCost(space.problem());
  }

  public static void cheapestFirst(Run run) {
    new BestFirst(run, false).search();
  }

  public static void withHeuristic(Run run) {
    new BestFirst(run, true).search();
  }

  private void search() {
    enqueue(Trail.ROOT);
    while (!frontier.isEmpty() && isPromising(frontier.firstInt()) && run.budget().remains()) {
      int node = frontier.dequeueInt();
      if (!traversal.isOutdone(node)) {
        run.prove(Math.min(leastCut, bounds.getDouble(node)));
        expand(node);
      }
    }
    if (run.budget().remains()) {
      run.prove(Math.min(leastCut, run.incumbents().costBound()));
      if (leastCut < run.incumbents().costBound()) {
        run.noteDepthCut();
      }
    }
  }

  private void expand(int node) {
    traversal.moveTo(node);
    activations.clear();
    space.collectActivations(rules, activations);
    for (int i = 0; i < activations.size() && isPromising(node) && run.budget().remains(); i++) {
      try (Traversal.Step step = traversal.fire(activations.get(i))) {
        if (trail.depth(node) < run.settings().maxDepth()) {
          if (step.cost() < run.incumbents().costBound() && run.admits(step)) {
            enqueue(step.keep());
          }
        } else if (step.leadsSomewhere()) {
          leastCut = Math.min(leastCut, Math.max(step.cost(), bounds.getDouble(node)));
        }
      }
    }
  }

  /** The space is in the node's state. */
  private void enqueue(int node) {
    run.consider(trail.cost(node));
    bounds.add(trail.cost(node) + Math.max(leastStep, informed ? space.judge().heuristic() : 0));
    if (isPromising(node)) {
      frontier.enqueue(node);
    }
  }

  private boolean isPromising(int node) {
    return bounds.getDouble(node) < run.incumbents().costBound();
  }

  /** Among equal bounds, A* goes on with the path that is furthest along. */
  private int compare(int one, int other) {
    int order = Double.compare(bounds.getDouble(one), bounds.getDouble(other));
    if (order == 0 && informed) {
      order = Double.compare(trail.cost(other), trail.cost(one));
    }
    return order != 0 ? order : Integer.compare(one, other);
  }
}

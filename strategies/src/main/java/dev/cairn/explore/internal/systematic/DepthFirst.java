package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * Depth-limited search in which, after a solution, only cheaper ones count. With no depth given it
 * raises the limit round by round until no path of use is cut.
 */
public final class DepthFirst {
  private record Level(int node, Iterator<Activation> untried) {}

  private final Run run;
  private final Space space;
  private final Traversal traversal;
  private final Trail trail;
  private final int[] rules;
  private final double leastStep;
  private final Deque<Level> path = new ArrayDeque<>();
  private final IntArrayList atLimit = new IntArrayList();

  /** The least cost of a path that this round's limit cut. */
  private double leastCut;

  private DepthFirst(Run run, int[] rules) {
    this.run = run;
    this.rules = rules;
    space = run.space();
    traversal = run.traverse(Traversal.Reopening.IF_CHEAPER_OR_SHORTER);
    trail = traversal.trail();
    leastStep = Rules.leastCost(space.problem());
  }

  public static void inDeclaredOrder(Run run) {
    new DepthFirst(run, Rules.inDeclaredOrder(run.space().problem())).search();
  }

  public static void byPriority(Run run) {
    new DepthFirst(run, Rules.byPriority(run.space().problem())).search();
  }

  private void search() {
    run.consider(0);
    if (run.settings().maxDepth() != Settings.NO_DEPTH_LIMIT) {
      if (leavesWork(run.settings().maxDepth())) {
        run.noteDepthCut();
      }
      return;
    }
    int stride = 1;
    int nodesBefore = 0;
    for (int limit = 1; leavesWork(limit); limit += stride) {
      // Aims at rounds that double the work: few rounds, and none far beyond the solution.
      stride = trail.size() < 2 * nodesBefore ? 2 * stride : Math.max(1, stride / 2);
      nodesBefore = trail.size();
    }
  }

  /** Searches to a depth, and tells whether a deeper search might find more. */
  private boolean leavesWork(int limit) {
    traversal.startRound();
    leastCut = Double.POSITIVE_INFINITY;
    atLimit.clear();
    descendTo(Trail.ROOT, limit);
    while (!path.isEmpty() && run.budget().remains()) {
      Level level = path.getFirst();
      if (!level.untried().hasNext() || !isPromising(level.node())) {
        path.pop();
      } else {
        tryNext(level, limit);
      }
    }
    atLimit.forEach((int node) -> measureCut(node));
    if (!run.budget().remains()) {
      return false;
    }
    run.prove(Math.min(leastCut, run.incumbents().costBound()));
    return leastCut < run.incumbents().costBound();
  }

  private void tryNext(Level level, int limit) {
    traversal.moveTo(level.node());
    int child = Trail.NO_NODE;
    try (Traversal.Step step = traversal.fire(level.untried().next())) {
      if (step.cost() < run.incumbents().costBound() && run.admits(step)) {
        child = step.keep();
        run.consider(step.cost());
      }
    }
    if (child != Trail.NO_NODE && isPromising(child)) {
      descendTo(child, limit);
    }
  }

  private void descendTo(int node, int limit) {
    if (trail.depth(node) == limit) {
      atLimit.add(node);
    } else {
      path.push(new Level(node, activationsOf(node).iterator()));
    }
  }

  /**
   * Waits for the round's end, when many states at the limit have turned out to have shorter paths.
   */
  private void measureCut(int node) {
    double bound = trail.cost(node) + leastStep;
    if (bound < leastCut && isPromising(node) && !traversal.isOutdone(node)) {
      Iterator<Activation> untried = activationsOf(node).iterator();
      while (bound < leastCut && untried.hasNext() && run.budget().remains()) {
        try (Traversal.Step step = traversal.fire(untried.next())) {
          if (step.leadsSomewhere()) {
            leastCut = Math.min(leastCut, step.cost());
          }
        }
      }
    }
  }

  private List<Activation> activationsOf(int node) {
    traversal.moveTo(node);
    List<Activation> activations = new ArrayList<>();
    space.collectActivations(rules, activations);
    return activations;
  }

  private boolean isPromising(int node) {
    return trail.cost(node) + leastStep < run.incumbents().costBound();
  }
}

package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Listing;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Depth-limited search in which, after a solution, only cheaper ones count. With no depth given it
 * raises the limit round by round until no path of use is cut.
 */
public final class DepthFirst {
  private record Level(int node, Listing untried) {}

  private final Run run;
  private final Traversal traversal;
  private final Trail trail;
  private final int[] rules;
  private final double leastStep;
  private final Deque<Level> path = new ArrayDeque<>();

  private DepthFirst(Run run, int[] rules) {
    this.run = run;
    this.rules = rules;
    traversal = run.traverse(Traversal.Reopening.IF_CHEAPER_OR_SHORTER);
    trail = traversal.trail();
    leastStep = Rules.leastCost(run.space().problem());
  }

  public static void inDeclaredOrder(Run run) {
    new DepthFirst(run, Rules.inDeclaredOrder(run.space().problem())).search();
  }

  public static void byPriority(Run run) {
    new DepthFirst(run, Rules.byPriority(run.space().problem())).search();
  }

  private void search() {
    run.consider(0);
    if (run.settings().threads() == 1) {
      deepen(this::searchTo);
      return;
    }
    try (ParallelExpansion workers =
        new ParallelExpansion(run, traversal, worker -> Advice.of(rules, Bound.NONE))) {
      deepen(
          limit -> {
            traversal.startRound();
            Frontier frontier = new Frontier(run, traversal, Frontier.Order.DEEPEST, limit);
            frontier.add(Trail.ROOT, 0, false);
            workers.exhaust(frontier);
            return frontier.conclude();
          });
    }
  }

  /** A round searches to a depth, and tells whether a deeper search might find more. */
  private void deepen(IntPredicate round) {
    if (run.settings().maxDepth() != Settings.NO_DEPTH_LIMIT) {
      if (round.test(run.settings().maxDepth())) {
        run.noteDepthCut();
      }
      return;
    }
    int stride = 1;
    int nodesBefore = 0;
    for (int limit = 1; round.test(limit); limit += stride) {
      // Aims at rounds that double the work: few rounds, and none far beyond the solution.
      stride = trail.size() < 2 * nodesBefore ? 2 * stride : Math.max(1, stride / 2);
      nodesBefore = trail.size();
    }
  }

  private boolean searchTo(int limit) {
    traversal.startRound();
    DepthCut cut = new DepthCut(run, traversal);
    descendTo(Trail.ROOT, limit, cut);
    while (!path.isEmpty() && run.budget().remains()) {
      Level level = path.getFirst();
      Activation next = nextStep(level);
      if (next == null) {
        path.pop();
      } else {
        int child = take(next);
        if (child != Trail.NO_NODE) {
          descendTo(child, limit, cut);
        }
      }
    }
    return cut.conclude(Double.POSITIVE_INFINITY);
  }

  private @Nullable Activation nextStep(Level level) {
    if (level.untried().isOver()
        || trail.cost(level.node()) + leastStep >= run.incumbents().costBound()) {
      return null;
    }
    traversal.moveTo(level.node());
    return level.untried().next();
  }

  private int take(Activation activation) {
    try (Traversal.Step step = traversal.attempt(activation)) {
      if (step.cost() >= run.incumbents().costBound() || !run.admits(step)) {
        return Trail.NO_NODE;
      }
      step.enter();
      run.consider(step.cost());
      return step.keep();
    }
  }

  private void descendTo(int node, int limit, DepthCut cut) {
    if (trail.depth(node) == limit) {
      cut.add(node, trail.cost(node) + leastStep);
    } else if (trail.cost(node) + leastStep < run.incumbents().costBound()) {
      path.push(new Level(node, run.space().choices().list(rules, new ArrayList<>())));
    }
  }
}

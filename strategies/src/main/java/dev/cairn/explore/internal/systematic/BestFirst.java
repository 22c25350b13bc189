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
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Expands the state with the least bound on the cost of a plan through it. With no estimate of the
 * rest this is breadth-first or cheapest-first search; with the problem's heuristic it is A*.
 */
public final class BestFirst {
  /** Deferred states get a turn now and then, since the others may never run out. */
  private static final int TURNS_PER_DEFERRED = 16;

  private final Run run;
  private final Space space;
  private final Traversal traversal;
  private final Trail trail;
  private final boolean informed;
  private final Guide guide;
  private final double leastStep;
  private final DoubleArrayList bounds = new DoubleArrayList();
  private final IntHeapPriorityQueue frontier = new IntHeapPriorityQueue(this::compare);
  private final IntHeapPriorityQueue deferred = new IntHeapPriorityQueue(this::compare);
  private final List<Activation> activations = new ArrayList<>();

  /** The least bound among the paths that the depth limit cut. */
  private double leastCut = Double.POSITIVE_INFINITY;

  private long turns;

  private BestFirst(Run run, boolean informed, Supplier<Guide> guideForInput) {
    this.run = run;
    this.informed = informed;
    space = run.space();
    traversal =
        run.traverse(
            run.settings().maxDepth() == Settings.NO_DEPTH_LIMIT
                ? Traversal.Reopening.IF_CHEAPER
                : Traversal.Reopening.IF_CHEAPER_OR_SHORTER);
    trail = traversal.trail();
    guide = guideForInput.get();
    leastStep = Rules.leastCost(space.problem());
  }

  public static void cheapestFirst(Run run) {
    new BestFirst(run, false, () -> byPriority(run, () -> 0)).search();
  }

  public static void withHeuristic(Run run) {
    guidedBy(run, () -> byPriority(run, run.space().judge()::heuristic));
  }

  /** The guide is made once the space is back in the input model. */
  public static void guidedBy(Run run, Supplier<Guide> guide) {
    new BestFirst(run, true, guide).search();
  }

  private static Guide byPriority(Run run, DoubleSupplier estimate) {
    int[] rules = Rules.byPriority(run.space().problem());
    return new Guide() {
      @Override
      public double leastRemainingCost() {
        return estimate.getAsDouble();
      }

      @Override
      public int[] rules() {
        return rules;
      }
    };
  }

  private void search() {
    enqueue(Trail.ROOT);
    while ((isOpen(frontier) || needsDeferred()) && run.budget().remains()) {
      run.prove(Math.min(leastBound(frontier), leastPassedOver()));
      boolean resumes = needsDeferred() && (!isOpen(frontier) || ++turns % TURNS_PER_DEFERRED == 0);
      int node = (resumes ? deferred : frontier).dequeueInt();
      if (!traversal.isOutdone(node)) {
        expand(node);
      }
    }
    if (run.budget().remains()) {
      run.prove(Math.min(leastPassedOver(), run.incumbents().costBound()));
      if (leastCut < run.incumbents().costBound()) {
        run.noteDepthCut();
      }
    }
  }

  private void expand(int node) {
    traversal.moveTo(node);
    activations.clear();
    space.collectActivations(guide.rules(), activations);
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
    bounds.add(trail.cost(node) + Math.max(leastStep, guide.leastRemainingCost()));
    if (isPromising(node)) {
      (guide.defers() ? deferred : frontier).enqueue(node);
    }
  }

  private boolean isOpen(IntHeapPriorityQueue queue) {
    return leastBound(queue) < run.incumbents().costBound();
  }

  private boolean needsDeferred() {
    return !deferred.isEmpty() && run.incumbents().costBound() == Double.POSITIVE_INFINITY;
  }

  private double leastPassedOver() {
    return Math.min(leastCut, leastBound(deferred));
  }

  private double leastBound(IntHeapPriorityQueue queue) {
    return queue.isEmpty() ? Double.POSITIVE_INFINITY : bounds.getDouble(queue.firstInt());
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

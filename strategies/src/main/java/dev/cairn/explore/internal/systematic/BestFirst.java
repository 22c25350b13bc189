package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Listing;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Expands the state with the least bound on the cost of a plan through it. With no estimate of the
 * rest this is breadth-first or cheapest-first search; with the problem's heuristic it is A*.
 */
public final class BestFirst {
  private BestFirst() {}

  public static void cheapestFirst(Run run) {
    search(
        run,
        Frontier.Order.CHEAPEST,
        worker -> Advice.of(Rules.byPriority(run.space().problem()), Bound.NONE));
  }

  public static void withHeuristic(Run run) {
    guidedBy(
        run,
        worker ->
            Advice.of(Rules.byPriority(run.space().problem()), Bound.declared(worker.space())));
  }

  /**
   * Advice is made for the run and for each of its workers, with their spaces in the input model.
   */
  public static void guidedBy(Run run, Function<Run, Advice> advisers) {
    search(run, Frontier.Order.ESTIMATED, advisers);
  }

  private static void search(Run run, Frontier.Order order, Function<Run, Advice> advisers) {
    int maxDepth = run.settings().maxDepth();
    Traversal traversal =
        run.traverse(
            maxDepth == Settings.NO_DEPTH_LIMIT
                ? Traversal.Reopening.IF_CHEAPER
                : Traversal.Reopening.IF_CHEAPER_OR_SHORTER);
    Frontier frontier = new Frontier(run, traversal, order, maxDepth);
    Advice advice = advisers.apply(run);
    run.consider(0);
    frontier.add(Trail.ROOT, advice.leastRemainingCost(), advice.defers());
    if (run.settings().threads() == 1) {
      exhaust(run, traversal, frontier, advice);
    } else {
      try (ParallelExpansion workers = new ParallelExpansion(run, traversal, advisers)) {
        workers.exhaust(frontier);
      }
    }
    if (frontier.conclude()) {
      run.noteDepthCut();
    }
  }

  private static void exhaust(Run run, Traversal traversal, Frontier frontier, Advice advice) {
    List<Activation> activations = new ArrayList<>();
    for (int node; run.budget().remains() && (node = frontier.takeAndProve()) != Trail.NO_NODE; ) {
      traversal.moveTo(node);
      Predicate<Activation> isNeeded = advice.sufficientSteps();
      Listing listing = run.space().choices().list(advice.rules(), activations);
      for (Activation next;
          (next = listing.next()) != null
              && frontier.isPromising(node)
              && run.budget().remains(); ) {
        if (!isNeeded.test(next)) {
          continue;
        }
        try (Traversal.Step step = traversal.attempt(next)) {
          if (step.cost() < run.incumbents().costBound() && run.admits(step)) {
            step.enter();
            run.consider(step.cost());
            frontier.add(step.keep(), advice.leastRemainingCost(), advice.defers());
          }
        }
      }
    }
  }
}

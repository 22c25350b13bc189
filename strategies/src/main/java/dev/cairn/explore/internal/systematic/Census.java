package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Listing;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.result.GraphListener;
import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts all reachable states, breadth first. */
public final class Census implements Search {
  private final Tally tally = new Tally();
  private final @Nullable GraphListener graph;

  /** The listener, if there is one, receives the states and the steps between them. */
  public Census(@Nullable GraphListener graph) {
    this.graph = graph;
  }

  @Override
  public void run(Run run) {
    if (run.settings().threads() > 1 && graph == null) {
      new ParallelCensus(run, tally).count();
      return;
    }
    Traversal traversal = run.traverse(Traversal.Reopening.NEVER);
    traversal.onBlocked(null);
    Trail trail = traversal.trail();
    List<Activation> distinct = new ArrayList<>();
    Consumer<List<Activation>> filter = graph == null ? traversal::dropKnown : batch -> {};
    count(run, Trail.ROOT, 0);
    // Nodes are numbered in the order in which they are found, so the trail is the queue.
    for (int node = Trail.ROOT; node < trail.size() && run.budget().remains(); node++) {
      traversal.moveTo(node);
      Listing listing = run.space().choices().listAll(distinct, filter);
      for (Activation next; (next = listing.next()) != null && run.budget().remains(); ) {
        tryStep(run, traversal, node, next);
      }
      tally.addExpansion(listing.enabled());
    }
  }

  private void tryStep(Run run, Traversal traversal, int source, Activation activation) {
    int depth = traversal.trail().depth(source) + 1;
    // The step may delete its arguments, so they are named before it.
    String label = graph == null ? "" : run.space().describe(activation);
    try (Traversal.Step step =
        graph == null ? traversal.attempt(activation) : traversal.fire(activation)) {
      if (depth > run.settings().maxDepth()) {
        if (step.leadsSomewhere()) {
          run.noteDepthCut();
        }
      } else if (run.admits(step)) {
        count(run, step.keep(), depth);
      }
      if (graph != null && step.target() != Trail.NO_NODE) {
        graph.transition(
            source,
            step.target(),
            run.space().problem().rules().get(activation.rule()).name(),
            label);
      }
    }
  }

  private void count(Run run, int node, int depth) {
    if (graph != null) {
      graph.state(node, depth, run.space().judge().meetsGoals());
    }
    tally.addState(depth);
  }

  /** Returns the figures, for a count that is made elsewhere. */
  public Tally tally() {
    return tally;
  }

  public StateCount result(Run run) {
    return tally.result(run);
  }

  public static StateCount interruptedBeforeSearch() {
    return new StateCount(
        List.of(),
        0,
        0,
        Optional.of(StopReason.INTERRUPT),
        new Statistics(0, 0, Duration.ZERO, OptionalDouble.empty()),
        List.of(),
        List.of(),
        false);
  }
}

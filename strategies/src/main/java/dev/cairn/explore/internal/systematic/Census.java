package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.result.StateCount;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Counts all reachable states, breadth first. */
public final class Census implements Search {
  private final LongArrayList perDepth = new LongArrayList();
  private long activations;
  private long deadlocks;

  @Override
  public void run(Run run) {
    Traversal traversal = run.traverse(Traversal.Reopening.NEVER);
    traversal.onBlocked((activation, constraint) -> {});
    Trail trail = traversal.trail();
    int[] rules = Rules.inDeclaredOrder(run.space().problem());
    List<Activation> distinct = new ArrayList<>();
    countAt(0);
    // Nodes are numbered in the order in which they are found, so the trail is the queue.
    for (int node = Trail.ROOT; node < trail.size() && run.budget().remains(); node++) {
      traversal.moveTo(node);
      distinct.clear();
      int enabled = run.space().collectActivations(rules, distinct);
      activations += enabled;
      deadlocks += enabled == 0 ? 1 : 0;
      for (int i = 0; i < distinct.size() && run.budget().remains(); i++) {
        tryStep(run, traversal, distinct.get(i), trail.depth(node) + 1);
      }
    }
  }

  private void tryStep(Run run, Traversal traversal, Activation activation, int depth) {
    try (Traversal.Step step = traversal.fire(activation)) {
      if (depth > run.settings().maxDepth()) {
        if (step.leadsSomewhere()) {
          run.noteDepthCut();
        }
      } else if (run.admits(step)) {
        step.keep();
        countAt(depth);
      }
    }
  }

  private void countAt(int depth) {
    perDepth.size(Math.max(perDepth.size(), depth + 1));
    perDepth.set(depth, perDepth.getLong(depth) + 1);
  }

  public StateCount result(Run run) {
    return new StateCount(
        List.copyOf(perDepth),
        activations,
        deadlocks,
        Optional.ofNullable(run.stoppedBy()),
        run.statistics(),
        run.space().network().warnings());
  }
}

package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Listing;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Run;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;

/**
 * The nodes at a depth limit, and what the limit cost the search. They are judged at the end, when
 * many of their successors have turned out to have shorter paths.
 */
final class DepthCut {
  private final Run run;
  private final Traversal traversal;
  private final IntArrayList nodes = new IntArrayList();
  private final DoubleArrayList bounds = new DoubleArrayList();
  private double leastBound = Double.POSITIVE_INFINITY;

  DepthCut(Run run, Traversal traversal) {
    this.run = run;
    this.traversal = traversal;
  }

  /** Notes a node that is not expanded, with a lower bound on the cost of a plan through it. */
  void add(int node, double bound) {
    nodes.add(node);
    bounds.add(bound);
    leastBound = Math.min(leastBound, bound);
  }

  double leastBound() {
    return leastBound;
  }

  /**
   * Ends a search, and tells whether a deeper one might find more.
   *
   * @param passedOver the least bound among the nodes above the limit that were not expanded
   */
  boolean conclude(double passedOver) {
    double least = run.incumbents().costBound();
    for (int i = 0; i < nodes.size() && run.budget().remains(); i++) {
      if (bounds.getDouble(i) < least && !traversal.isOutdone(nodes.getInt(i))) {
        least = leastBeyond(nodes.getInt(i), bounds.getDouble(i), least);
      }
    }
    if (!run.budget().remains()) {
      return false;
    }
    run.prove(Math.min(least, passedOver));
    return least < run.incumbents().costBound();
  }

  private double leastBeyond(int node, double bound, double leastSoFar) {
    traversal.moveTo(node);
    Listing listing = run.space().choices().listAll(new ArrayList<>(), batch -> {});
    double least = leastSoFar;
    for (Activation next;
        (next = listing.next()) != null && bound < least && run.budget().remains(); ) {
      try (Traversal.Step step = traversal.attempt(next)) {
        if (step.leadsSomewhere()) {
          least = Math.min(least, Math.max(bound, step.cost()));
        }
      }
    }
    return least;
  }
}

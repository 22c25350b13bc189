package dev.cairn.matcher.internal.lookup;

import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.closure.IncrementalClosure;
import dev.cairn.matcher.closure.Reachability;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Keeps the closure of the union of some references up to date. */
final class Paths {
  private final List<Step> steps;
  private final IncrementalClosure closure = ClosureAlgorithm.INC_SCC.create();

  Paths(List<Step> steps) {
    this.steps = steps;
    IntList sources = new IntArrayList();
    IntList targets = new IntArrayList();
    for (Step step : steps) {
      step.links()
          .forEach(
              (object, value) -> {
                (step.reversed() ? targets : sources).add(object);
                (step.reversed() ? sources : targets).add((int) value);
              });
    }
    closure.insertEdges(sources.toIntArray(), targets.toIntArray());
  }

  Reachability reachability() {
    return closure;
  }

  void linkChanged(FeatureFacts feature, int object, int value) {
    for (Step step : steps) {
      if (step.links() == feature) {
        reconcile(step.reversed() ? value : object, step.reversed() ? object : value);
      }
    }
  }

  private void reconcile(int source, int target) {
    if (steps.stream().anyMatch(step -> step.joins(source, target))) {
      closure.insertEdge(source, target);
    } else {
      closure.deleteEdge(source, target);
    }
  }
}

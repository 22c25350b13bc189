package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.agenda.Activation;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;

/** A step and what it did, with {@link Labels} in place of ids. */
record TracedStep(Activation activation, double cost, Difference changes) {
  /** Reads a route, and leaves out every stretch that ends in the state in which it began. */
  static List<TracedStep> withoutLoops(Route route, Labels labels) {
    List<TracedStep> steps = new ArrayList<>();
    LongArrayList states = LongArrayList.of(0);
    LongOpenHashSet onPath = new LongOpenHashSet(states);
    for (int i = 0; i < route.length(); i++) {
      Activation activation = Route.renamed(route.space().history().get(i), labels::labelOf);
      Difference changes = labels.adopt(route.changes(i));
      long state = states.topLong() + changes.additiveHash();
      if (onPath.add(state)) {
        states.add(state);
        steps.add(new TracedStep(activation, route.costOfStep(i), changes));
      }
      while (states.topLong() != state) {
        onPath.remove(states.popLong());
        steps.remove(steps.size() - 1);
      }
    }
    return steps;
  }
}

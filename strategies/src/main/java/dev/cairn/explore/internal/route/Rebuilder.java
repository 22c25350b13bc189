package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.space.Space;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds a shorter route to the same model. For a stretch of the old route it takes only steps that
 * bring the facts nearer to those at the stretch's end. Where that gets stuck, it does the same for
 * each half, down to single steps, which it repeats as they were.
 */
final class Rebuilder {
  /** Reading a step needs no matching, so it is this many times as cheap as trying one. */
  static final int READS_PER_UNIT = 16;

  private final Route route;
  private final Space space;
  private final Effort effort;
  private final Labels labels;
  private final List<TracedStep> old;
  private final Guesses guesses;

  private Rebuilder(Route route, Effort effort) {
    this.route = route;
    this.effort = effort;
    space = route.space();
    labels = new Labels(space);
    old = TracedStep.withoutLoops(route, labels);
    labels.rollBack(0);
    guesses = new Guesses(space.problem().rules(), old);
  }

  /** Makes one pass. The route ends in the same model, up to the ids of created objects. */
  static void rebuild(Route route, Effort effort) {
    List<Activation> original = route.steps(0);
    effort.spend(1 + original.size() / READS_PER_UNIT);
    Rebuilder rebuilder = new Rebuilder(route, effort);
    route.cutTo(0);
    if (!rebuilder.retrace(rebuilder.old)) {
      // An action depends on more than the facts: on the order of a list, or of ids.
      route.follow(original);
    }
  }

  private boolean retrace(List<TracedStep> stretch) {
    if (stretch.size() < 2 || !effort.remains()) {
      return stretch.stream().allMatch(this::repeat);
    }
    int half = stretch.size() / 2;
    return bypass(stretch)
        || (retrace(stretch.subList(0, half)) && retrace(stretch.subList(half, stretch.size())));
  }

  /**
   * The step has the same states around it as before, so it is enabled and keeps the constraints.
   */
  private boolean repeat(TracedStep step) {
    Activation activation = Route.renamed(step.activation(), labels::cellOf);
    return space.hasUsesLeft(activation.rule())
        && take(activation, step.changes().createdObjects()).sameAs(step.changes());
  }

  private boolean bypass(List<TracedStep> stretch) {
    effort.spend(stretch.size() / READS_PER_UNIT);
    Difference wanted = new Difference();
    Map<Fact, TracedStep> lastWriters = new HashMap<>();
    double mostCost = route.cost();
    for (TracedStep step : stretch) {
      wanted.add(step.changes(), 1);
      step.changes().facts().forEach(fact -> lastWriters.put(fact, step));
      mostCost += step.cost();
    }
    int start = route.length();
    int mark = labels.mark();
    approach(wanted, lastWriters, true);
    approach(wanted, lastWriters, false);
    if (wanted.isEmpty()
        && route.length() - start <= stretch.size()
        && !Costs.isBelow(mostCost, route.cost())) {
      return true;
    }
    route.cutTo(start);
    labels.rollBack(mark);
    return false;
  }

  /** Takes steps that lessen what is wanted; if strict, only those that change nothing else. */
  private void approach(Difference wanted, Map<Fact, TracedStep> lastWriters, boolean strict) {
    for (int before = -1; before < route.length(); ) {
      before = route.length();
      for (Fact fact : wanted.facts()) {
        if (wanted.contains(fact) && effort.remains()) {
          effort.spend(1);
          TracedStep writer = lastWriters.get(fact);
          if (writer == null
              || !helps(
                  writer.activation(),
                  labels.vacant(writer.changes().createdObjects()),
                  wanted,
                  strict)) {
            long[] missing = labels.vacant(fact.object(), fact.value());
            guesses.anyFor(fact, guess -> helps(guess, missing, wanted, strict));
          }
        }
      }
    }
  }

  private boolean helps(
      Activation labelled, long[] labelsToGive, Difference wanted, boolean strict) {
    Activation activation = Route.renamed(labelled, labels::cellOf);
    if (!space.isEnabled(activation)) {
      return false;
    }
    effort.spend(1);
    int mark = labels.mark();
    Difference changes = take(activation, labelsToGive);
    int gain = wanted.gainFrom(changes);
    if (gain > 0 && (!strict || gain == changes.size()) && route.keepsConstraints()) {
      wanted.add(changes, -1);
      return true;
    }
    route.cutTo(route.length() - 1);
    labels.rollBack(mark);
    return false;
  }

  private Difference take(Activation activation, long[] labelsToGive) {
    route.fire(activation);
    return labels.adopt(route.changes(route.length() - 1), labelsToGive);
  }
}

package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Estimates;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/** Orders a body by the model's current sizes: greedily, from each start, keeping the cheapest. */
final class SearchPlanner {
  private static final double SHARE_PASSING_A_TEST = 0.5;
  private static final double ELEMENTS_UNWOUND = 4;
  private static final double COST_OF_A_CALL = 4;

  /** What applying an atom would do now; the earlier kinds go first. */
  private enum Kind {
    COMPUTE,
    ASK_FACTS,
    FOLLOW_ONE_FACT,
    CALL,
    UNWIND,
    BRANCH,
    NOT_READY
  }

  private final Supplier<Estimates> currentEstimates;
  private Estimates estimates;
  private int epoch;

  SearchPlanner(Supplier<Estimates> currentEstimates) {
    this.currentEstimates = currentEstimates;
    estimates = currentEstimates.get();
  }

  /** Returns a number that changes when all plans should be made again. */
  int epoch() {
    return epoch;
  }

  void forgetSizes() {
    estimates = currentEstimates.get();
    epoch++;
  }

  SearchPlan plan(Conjunction body, Set<Integer> given) {
    SearchPlan best = new Attempt(body, given).finish(null);
    for (Atom start :
        body.atoms().stream()
            .filter(Atom.Scan.class::isInstance)
            .limit(JoinPlanner.startsToTry(body))
            .toList()) {
      SearchPlan plan = new Attempt(body, given).finish(start);
      best = plan.cost() < best.cost() ? plan : best;
    }
    return best;
  }

  /** Tells whether the scan would bind nothing. */
  static boolean isTest(Atom.Scan scan, Set<Integer> bound) {
    return scan.variables().stream()
        .allMatch(variable -> variable == Atom.UNUSED || bound.contains(variable));
  }

  private static boolean readsFacts(Atom atom) {
    return atom.source() instanceof Source.Instances
        || atom.source() instanceof Source.FeatureValues;
  }

  /** One greedy run. */
  private final class Attempt {
    private final List<Atom> remaining;
    private final Set<Integer> bound;
    private final List<SearchPlan.Move> moves = new ArrayList<>();

    /** Reading all values once is cheaper than walking a closure for each key that is asked. */
    private final boolean walks;

    private double rows = 1;
    private double cost;

    Attempt(Conjunction body, Set<Integer> given) {
      remaining = new ArrayList<>(body.atoms());
      bound = new HashSet<>(given);
      walks = remaining.stream().anyMatch(atom -> atom.source() instanceof Source.Closure);
    }

    /** Takes the given atom when it first has to branch. */
    SearchPlan finish(@Nullable Atom start) {
      while (!remaining.isEmpty()) {
        Atom next =
            Collections.min(
                remaining, Comparator.comparing(this::kindOf).thenComparingDouble(this::fanOut));
        if (kindOf(next) == Kind.NOT_READY) {
          throw new IllegalStateException("Nothing binds the inputs of " + remaining);
        }
        take(
            start != null && kindOf(next) == Kind.BRANCH && remaining.contains(start)
                ? start
                : next);
      }
      return new SearchPlan(List.copyOf(moves), cost);
    }

    private void take(Atom atom) {
      double fanOut = fanOut(atom);
      cost += rows * (fanOut + (atom.source() == null || readsFacts(atom) ? 1 : COST_OF_A_CALL));
      if (atom instanceof Atom.Scan scan && seeksHolders(scan) && !walks) {
        cost += estimates.rows(scan.source());
      }
      rows *= fanOut;
      remaining.remove(atom);
      bound.addAll(atom.variables());
      bound.remove(Atom.UNUSED);
      moves.add(new SearchPlan.Move(atom, rows));
    }

    /** Going from an attribute's value to its holders reads all values, at least once. */
    private boolean seeksHolders(Atom.Scan scan) {
      return scan.source() instanceof Source.FeatureValues values
          && values.feature() instanceof EAttribute
          && !bound.contains(scan.variables().get(0))
          && bound.contains(scan.variables().get(1));
    }

    private Kind kindOf(Atom atom) {
      if (atom instanceof Atom.Unwind unwind) {
        return bound.contains(unwind.collection()) ? Kind.UNWIND : Kind.NOT_READY;
      } else if (atom instanceof Atom.Derive step && !bound.containsAll(step.inputs())) {
        return Kind.NOT_READY;
      } else if (atom instanceof Atom.Scan scan && !isTest(scan, bound)) {
        return readsFacts(scan) && Derivations.of(scan, bound) != null
            ? Kind.FOLLOW_ONE_FACT
            : Kind.BRANCH;
      } else if (atom.source() == null) {
        return Kind.COMPUTE;
      }
      return readsFacts(atom) ? Kind.ASK_FACTS : Kind.CALL;
    }

    private double fanOut(Atom atom) {
      if (atom instanceof Atom.Scan scan) {
        double fanOut = estimates.fanOut(scan, bound);
        return kindOf(scan) == Kind.BRANCH ? fanOut : Math.min(1, fanOut);
      } else if (atom instanceof Atom.Derive step) {
        return bound.contains(step.result()) ? SHARE_PASSING_A_TEST : 1;
      }
      return ELEMENTS_UNWOUND;
    }
  }
}

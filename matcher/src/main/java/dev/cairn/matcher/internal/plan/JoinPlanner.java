package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Orders a conjunction for a network that stores its partial results: greedily, from each start.
 */
public final class JoinPlanner {
  /** Up to this estimated size, one shared table of a closure beats seeds and walks. */
  public static final double MOST_PAIRS_STORED = 250_000;

  private static final double SHARE_PASSING_A_TEST = 0.5;
  private static final double ROWS_OF_UNKNOWN = 100;
  private static final double ELEMENTS_UNWOUND = 4;
  private static final int MOST_STARTS_TRIED = 16;
  private static final int MOST_ATOMS_PLACED = 640;

  private final Normalizer normalizer;
  private final FactStore store;
  private final Estimates estimates;
  private final double mostPairsStored;
  private final Map<Pattern, Double> patternRows = new HashMap<>();

  public JoinPlanner(Normalizer normalizer, FactStore store) {
    this(normalizer, store, MOST_PAIRS_STORED);
  }

  /** Takes the estimated size from which a closure is no longer stored whole. */
  public JoinPlanner(Normalizer normalizer, FactStore store, double mostPairsStored) {
    this.mostPairsStored = mostPairsStored;
    this.normalizer = normalizer;
    this.store = store;
    this.estimates = new Estimates(store, this::rowsOf);
  }

  public Estimates estimates() {
    return estimates;
  }

  /** Tells whether the source is a closure, or wraps one, and may be too large to store whole. */
  public boolean hasTooManyPairs(Source source) {
    return (source instanceof Source.Closure || normalizer.calls().wrapsClosure(source))
        && (estimates.rows(source) > mostPairsStored
            || (source instanceof Pattern wrapper && passesOnItsParameters(wrapper)));
  }

  /** A wrapper that counts or negates has few rows itself, but asks for the pairs of each. */
  private boolean passesOnItsParameters(Pattern wrapper) {
    for (Conjunction body : normalizer.normalize(wrapper).alternatives()) {
      for (Atom atom : body.atoms()) {
        Source source = atom.source();
        boolean passes =
            atom instanceof Atom.Derive step
                ? body.head().containsAll(step.inputs())
                : !Collections.disjoint(body.head(), atom.variables());
        if (source != null && passes && hasTooManyPairs(source)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the step of a closure, if each body uses the parameter as one end of that closure and
   * for nothing else.
   */
  public Optional<Source> stepEndingAt(Pattern pattern, int parameter) {
    Set<Source> steps = new HashSet<>();
    for (Conjunction body : normalizer.normalize(pattern).alternatives()) {
      int end = body.head().get(parameter);
      List<Atom> uses =
          body.atoms().stream().filter(atom -> atom.variables().contains(end)).toList();
      if (uses.size() != 1
          || Collections.frequency(body.head(), end) != 1
          || body.constants().containsKey(end)
          || !(uses.get(0) instanceof Atom.Scan scan
              && scan.source() instanceof Source.Closure closure)) {
        return Optional.empty();
      }
      steps.add(closure.step());
    }
    return steps.size() == 1 ? steps.stream().findFirst() : Optional.empty();
  }

  /** Tells whether a body should store only those rows of the source that it asks for. */
  public boolean needsSeeds(Source source) {
    return source instanceof Source.Closure || hasTooManyPairs(source);
  }

  /** A greedy run takes quadratic time, so a large body gets fewer of them. */
  public static int startsToTry(Conjunction body) {
    return Math.min(MOST_STARTS_TRIED, 1 + MOST_ATOMS_PLACED / (1 + body.atoms().size()));
  }

  public JoinOrder plan(Conjunction body) {
    List<Atom> starts =
        body.atoms().stream()
            .filter(atom -> atom instanceof Atom.Scan && Derivations.of(atom, Set.of()) == null)
            .limit(startsToTry(body))
            .toList();
    JoinOrder best = null;
    for (Atom start : starts) {
      double costToBeat = best == null ? Double.POSITIVE_INFINITY : best.cost();
      JoinOrder order = new Attempt(body).join((Atom.Scan) start).finish(costToBeat);
      best = best == null || order.cost() < costToBeat ? order : best;
    }
    return best == null ? new Attempt(body).finish(Double.POSITIVE_INFINITY) : best;
  }

  private double rowsOf(Pattern pattern) {
    Double known = patternRows.putIfAbsent(pattern, ROWS_OF_UNKNOWN);
    if (known != null) {
      return known;
    }
    double rows = 1;
    for (Conjunction body : normalizer.normalize(pattern).alternatives()) {
      rows += plan(body).rows();
    }
    patternRows.put(pattern, rows);
    return rows;
  }

  /** One greedy run. */
  private final class Attempt {
    private final List<Atom> remaining;
    private final Set<Integer> constants;
    private final Set<Integer> bound;
    private final List<List<Atom>> segments = new ArrayList<>();
    private double rows = 1;
    private double cost;

    /** Whether the next steps can go into a sieve, which saves the table of the rows so far. */
    private boolean sieving;

    Attempt(Conjunction body) {
      remaining = new ArrayList<>(body.atoms());
      constants = body.constants().keySet();
      bound = new HashSet<>(constants);
    }

    /** Gives up once it costs more than the bound, which only a sieve could still undo. */
    JoinOrder finish(double costToBeat) {
      while (!remaining.isEmpty() && (sieving || !(cost > costToBeat))) {
        // Closures come late: the fewer rows reach them, the fewer pairs they keep.
        if (!refine(false) && !unwind() && !refine(true)) {
          join(otherEndFirst(cheapestScan()));
        }
      }
      return new JoinOrder(List.copyOf(segments), cost, rows);
    }

    Attempt join(Atom.Scan scan) {
      boolean seeded = needsSeeds(scan.source()) && sharesVariable(scan);
      cost += seeded ? 0 : estimates.rows(scan.source());
      rows *= estimates.fanOut(scan, bound);
      take(scan);
      sieving = segments.size() == 1 && Sieves.suit(scan, constants, store);
      return this;
    }

    private void take(Atom atom) {
      remaining.remove(atom);
      atom.variables().stream().filter(variable -> variable != Atom.UNUSED).forEach(bound::add);
      segments.add(List.of(atom));
      sieving = false;
      cost += rows;
    }

    private Atom.Scan cheapestScan() {
      return remaining.stream()
          .filter(Atom.Scan.class::isInstance)
          .map(Atom.Scan.class::cast)
          .min(
              Comparator.comparing((Atom.Scan scan) -> !sharesVariable(scan))
                  .thenComparingDouble(scan -> estimates.fanOut(scan, bound)))
          .orElseThrow(() -> new IllegalStateException("Nothing binds the inputs of " + remaining));
    }

    /**
     * After one large closure, a second should be seeded from its other end if few values fit
     * there.
     */
    private Atom.Scan otherEndFirst(Atom.Scan next) {
      if (!hasTooManyPairs(next.source())
          || segments.stream()
              .map(segment -> segment.get(0))
              .noneMatch(
                  atom -> atom instanceof Atom.Scan scan && hasTooManyPairs(scan.source()))) {
        return next;
      }
      double few = 2 * Math.sqrt(estimates.fanOut(next, bound));
      for (Atom atom : remaining) {
        if (atom instanceof Atom.Scan scan
            && !hasTooManyPairs(scan.source())
            && estimates.fanOut(scan, bound) <= few
            && scan.variables().stream()
                .anyMatch(
                    end ->
                        end != Atom.UNUSED
                            && !bound.contains(end)
                            && next.variables().contains(end))) {
          return scan;
        }
      }
      return next;
    }

    private boolean sharesVariable(Atom atom) {
      return atom.variables().stream()
          .anyMatch(variable -> bound.contains(variable) && !constants.contains(variable));
    }

    private boolean unwind() {
      for (Atom atom : remaining) {
        if (atom instanceof Atom.Unwind unwind && bound.contains(unwind.collection())) {
          rows *= ELEMENTS_UNWOUND;
          take(atom);
          return true;
        }
      }
      return false;
    }

    private boolean refine(boolean withClosures) {
      Set<Integer> stored = Set.copyOf(bound);
      List<Atom> steps = new ArrayList<>();
      double rowsBefore = rows;
      boolean found = true;
      while (found) {
        found = step(stored, steps, true, withClosures) || step(stored, steps, false, withClosures);
      }
      if (!steps.isEmpty()) {
        segments.add(steps);
        boolean sieved = sieving && steps.stream().allMatch(Sieves::canTake);
        cost += sieved ? rows - rowsBefore : rows;
        // A sieve ends with the first segment that has a test.
        sieving = sieved && rows == rowsBefore;
      }
      return !steps.isEmpty();
    }

    private boolean step(
        Set<Integer> stored, List<Atom> steps, boolean testsOnly, boolean withClosures) {
      for (Atom atom : remaining) {
        boolean readsModel =
            !(atom instanceof Atom.Derive derive) || derive.operation() instanceof Question;
        boolean needsStoredKey = readsModel && !Derivations.testsOnlyRowOf(atom, stored);
        Atom.Derive step = Derivations.of(atom, needsStoredKey ? stored : bound);
        if (step == null
            || (!withClosures
                && step.operation() instanceof Question question
                && needsSeeds(question.source()))) {
          continue;
        }
        boolean isTest = bound.contains(step.result());
        if (isTest || !testsOnly) {
          rows *= isTest ? SHARE_PASSING_A_TEST : 1;
          remaining.remove(atom);
          bound.add(step.result());
          steps.add(step);
          return true;
        }
      }
      return false;
    }
  }
}

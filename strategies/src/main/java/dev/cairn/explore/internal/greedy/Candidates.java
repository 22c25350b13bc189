package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.need.Change;
import dev.cairn.explore.internal.need.Need;
import dev.cairn.explore.internal.need.Regression;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns needs and remedies into steps that are enabled in the present state. */
final class Candidates {
  private static final int DRAWS_PER_STEP = 4;
  private static final int MOST_CULPRITS = 16;

  private final Descent descent;
  private final Space space;
  private final Clauses clauses;
  private final Regression regression;

  Candidates(Descent descent) {
    this.descent = descent;
    space = descent.space();
    clauses = Clauses.of(space);
    regression = Regression.of(space);
  }

  /**
   * Returns the remedies of a need. For a sum or a count, those for its present rows come first.
   */
  List<Remedy> remediesFor(Need need) {
    Set<Remedy> remedies = new LinkedHashSet<>();
    for (Change change : need.changes()) {
      if (change.isOfDegree() && change.question().aggregator() != Aggregator.ONLY) {
        some(regression.culprits().of(change), MOST_CULPRITS)
            .forEach(
                row -> row.needs().forEach(each -> remedies.addAll(regression.remediesFor(each))));
      }
    }
    remedies.addAll(regression.remediesFor(need));
    return List.copyOf(remedies);
  }

  /**
   * Returns up to so many enabled steps of a remedy, in a random order.
   *
   * @param hints objects to try as arguments, if the remedy binds none
   */
  List<Activation> stepsOf(Remedy remedy, long[] hints, int most) {
    List<Integer> bound = remedy.boundParameters();
    if (bound.size() == remedy.arguments().length) {
      return Stream.of(new Activation(remedy.rule(), remedy.arguments()))
          .filter(space::isEnabled)
          .toList();
    }
    // Where the parameters are independent, any match lends its free arguments.
    Set<Activation> steps = new LinkedHashSet<>();
    for (Shuffle shuffle = descent.shuffle(remedy.rule());
        shuffle.hasMore((long) DRAWS_PER_STEP * most) && steps.size() < most; ) {
      Activation drawn = shuffle.peek();
      if (drawn != null) {
        Activation step = bound.isEmpty() ? steered(drawn, hints) : remedy.imposedOn(drawn);
        if (space.isEnabled(step)) {
          steps.add(step);
        }
      }
    }
    if (steps.size() < most && !bound.isEmpty() && space.hasUsesLeft(remedy.rule())) {
      completions(remedy, atom -> true, most)
          .forEach(step -> steps.add(new Activation(step.rule(), step.arguments())));
    }
    return List.copyOf(steps);
  }

  private Activation steered(Activation drawn, long[] hints) {
    for (int attempt = 0;
        attempt < DRAWS_PER_STEP && hints.length > 0 && drawn.arguments().length > 0;
        attempt++) {
      long[] arguments = drawn.arguments().clone();
      arguments[descent.random().nextInt(arguments.length)] =
          hints[descent.random().nextInt(hints.length)];
      Activation steered = new Activation(drawn.rule(), arguments);
      if (space.isEnabled(steered)) {
        return steered;
      }
    }
    return drawn;
  }

  /** Returns up to so many steps of a remedy that other steps might enable. */
  List<Remedy> futureStepsOf(Remedy remedy, int most) {
    return completions(remedy, clauses::isConstant, most);
  }

  private List<Remedy> completions(Remedy remedy, Predicate<Atom> isKept, int most) {
    Pattern precondition = space.problem().rules().get(remedy.rule()).precondition();
    List<Integer> bound = remedy.boundParameters();
    List<Remedy> found = new ArrayList<>();
    for (Clause clause : clauses.of(precondition)) {
      List<Integer> given = bound.stream().map(clause.head()::get).toList();
      Clause typed = clause;
      for (int parameter = 0; parameter < precondition.arity(); parameter++) {
        if (precondition.columnTypes().get(parameter) instanceof Type.Model type) {
          typed =
              typed.plus(
                  new Atom.Scan(
                      new Source.Instances(type.eClass()), List.of(clause.head().get(parameter))));
        }
      }
      Clause kept = typed.keep(isKept, given);
      if (clause.head().stream()
          .allMatch(variable -> given.contains(variable) || kept.mentions(variable))) {
        clauses
            .search(kept, given, clause.head())
            .matchesIfFew(Clause.valuesOf(bound, remedy.arguments()))
            .forEach(
                match ->
                    found.add(
                        new Remedy(
                            remedy.rule(), Arrays.copyOfRange(match, bound.size(), match.length))));
      }
    }
    return some(found, most);
  }

  /** Returns up to so many of the elements, in a random order. */
  <T> List<T> some(List<T> all, int most) {
    List<T> chosen = new ArrayList<>(all);
    for (int i = 0; i < Math.min(most, chosen.size()); i++) {
      Collections.swap(chosen, i, descent.random().nextInt(i, chosen.size()));
    }
    return chosen.subList(0, Math.min(most, chosen.size()));
  }
}

package dev.cairn.explore.internal.guidance.net;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.explore.internal.guidance.program.Logic;
import dev.cairn.matcher.internal.index.FactStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules of a problem as the transitions of a net. */
public final class Transitions {
  private final List<RuleDefinition> rules;
  private final Universe universe;
  private final List<List<Shape>> bodies;
  private final Map<Place, List<Shift>> shifts = new HashMap<>();

  /** The store must hold the input model. */
  public Transitions(ProblemDefinition problem, FactStore store) {
    rules = problem.rules();
    universe = new Universe(problem, store);
    bodies = rules.stream().map(rule -> Shape.of(rule.precondition(), Map.of())).toList();
  }

  /** Returns what the marking must offer for the rule to fire. */
  Logic<Demand> needs(int rule) {
    return Logic.any(bodies.get(rule).stream().map(Shape::needs).toList());
  }

  Shift shift(int rule, Place place) {
    return shifts
        .computeIfAbsent(
            place,
            unused ->
                IntStream.range(0, rules.size()).mapToObj(each -> derive(each, place)).toList())
        .get(rule);
  }

  private Shift derive(int number, Place place) {
    RuleDefinition rule = rules.get(number);
    EStructuralFeature feature = place.feature();
    if (Actions.isOpaque(rule) || (feature != null && Actions.isComputed(feature))) {
      return Shift.ANY;
    } else if (rule.effect() instanceof Effect.Java java) {
      return FootprintShift.of(requireNonNull(java.footprint()), place, universe);
    }
    List<Statement> statements = ((Effect.Declared) rule.effect()).statements();
    return bodies.get(number).stream()
        .map(body -> ActionShift.of(statements, body, rule.precondition().arity(), place, universe))
        .reduce(Shift::or)
        .orElse(Shift.NONE);
  }
}

package dev.cairn.dse.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the rules of a problem may do to places, as the transitions of a net. */
public final class Shifts {
  private final List<RuleDefinition> rules;
  private final Population population;
  private final List<List<Shape>> bodies;
  private final Map<Place, List<Shift>> shifts = new HashMap<>();

  Shifts(List<RuleDefinition> rules, Population population) {
    this.rules = rules;
    this.population = population;
    bodies = rules.stream().map(rule -> Shape.of(rule.precondition(), Map.of())).toList();
  }

  /** Returns a shape for each body of the rule's precondition. */
  public List<Shape> bodies(int rule) {
    return bodies.get(rule);
  }

  public Shift shift(int rule, Place place) {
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
      return FootprintShift.of(requireNonNull(java.footprint()), place, population);
    }
    List<Statement> statements = ((Effect.Declared) rule.effect()).statements();
    return bodies.get(number).stream()
        .map(
            body ->
                ActionShift.of(statements, body, rule.precondition().arity(), place, population))
        .reduce(Shift::or)
        .orElse(Shift.NONE);
  }
}

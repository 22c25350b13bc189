package dev.cairn.explore.internal.guidance.net;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The places on which some patterns and expressions depend. */
final class Readings {
  /** Whether more rows in a source give more matches, fewer, or either. */
  private enum Sense {
    MORE,
    FEWER,
    EITHER;

    Sense negated() {
      return switch (this) {
        case MORE -> FEWER;
        case FEWER -> MORE;
        case EITHER -> EITHER;
      };
    }
  }

  private record Reading(Place place, Sense sense) {}

  private record Visit(Source source, Sense sense) {}

  private final Set<Reading> readings = new LinkedHashSet<>();
  private final Set<Visit> visited = new HashSet<>();
  private boolean everything;

  static Readings ofPrecondition(RuleDefinition rule) {
    Readings precondition = new Readings();
    precondition.read(rule.precondition(), Sense.MORE);
    return precondition;
  }

  /** Adds all that decides whether the rule fires, what it costs and what it does. */
  void add(RuleDefinition rule, Set<EStructuralFeature> ignored) {
    read(rule.precondition(), Sense.EITHER);
    add(rule.cost());
    // What goes with a deleted object depends on all that was ever put into it.
    everything |=
        rule.effect() instanceof Effect.Java
            || Actions.isOpaque(rule)
            || Actions.statements(rule).anyMatch(Actions::mayDelete);
    Actions.statements(rule)
        .filter(
            statement ->
                !(statement instanceof Statement.Write write
                    && write.feature() instanceof EAttribute
                    && ignored.contains(write.feature())))
        .forEach(
            statement -> {
              statement.expressions().forEach(this::add);
              if (statement instanceof Statement.For loop) {
                read(loop.source(), Sense.EITHER);
              }
            });
  }

  void add(Expr root) {
    everything |= Exprs.handsObjectsToJava(root);
    for (Expr expr : Exprs.walk(root).toList()) {
      everything |= expr instanceof Expr.Fresh;
      if (expr instanceof Expr.Query query) {
        read(query.source(), Sense.EITHER);
      } else if (expr instanceof Expr.FeatureRead feature) {
        read(new Source.FeatureValues(feature.feature()), Sense.EITHER);
      }
    }
  }

  boolean mayGainMatches(Function<Place, Shift> step) {
    return isMoved(step, Sense.MORE);
  }

  boolean mayLoseMatches(Function<Place, Shift> step) {
    return isMoved(step, Sense.FEWER);
  }

  private boolean isMoved(Function<Place, Shift> step, Sense direction) {
    return everything
        || readings.stream()
            .anyMatch(
                reading -> {
                  Shift shift = step.apply(reading.place());
                  return (shift.adds() && reading.sense() != direction.negated())
                      || (shift.removes() && reading.sense() != direction);
                });
  }

  private void read(Source source, Sense sense) {
    if (!visited.add(new Visit(source, sense))) {
      return;
    }
    if (source instanceof Source.Instances instances) {
      readings.add(new Reading(new Place.Members(instances.type(), Trait.ALWAYS), sense));
    } else if (source instanceof Source.FeatureValues values) {
      readings.add(new Reading(new Place.Pairs(Opposites.stored(values.feature())), sense));
    } else if (source instanceof Source.Closure closure) {
      Stream.concat(Stream.of(closure.step()), Stream.ofNullable(closure.identity()))
          .forEach(part -> read(part, sense));
    } else if (source instanceof Source.Cycles cycles) {
      read(cycles.step(), sense);
    } else {
      ((Pattern) source)
          .bodies()
          .forEach(body -> body.constraints().forEach(constraint -> read(constraint, sense)));
    }
  }

  private void read(Constraint constraint, Sense sense) {
    if (constraint instanceof Constraint.Positive call) {
      read(call.source(), call.arguments(), sense);
    } else if (constraint instanceof Constraint.Negative call) {
      read(call.source(), call.arguments(), sense.negated());
    } else if (constraint instanceof Constraint.Aggregate call) {
      read(call.source(), Sense.EITHER);
    } else if (constraint instanceof Constraint.Check check) {
      add(check.condition());
    } else if (constraint instanceof Constraint.Eval eval) {
      add(eval.value());
    }
  }

  private void read(Source source, List<Term> arguments, Sense sense) {
    if (source instanceof Source.FeatureValues values
        && values.feature() instanceof EAttribute attribute
        && !attribute.isMany()
        && arguments.get(1) instanceof Term.Constant constant) {
      readings.add(
          new Reading(
              new Place.Members(
                  attribute.getEContainingClass(), new Trait.HasValue(attribute, constant.value())),
              sense));
    } else {
      read(source, sense);
    }
  }
}

package dev.cairn.dse.internal.analysis;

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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What some patterns and expressions read, also through other patterns, and with which sign. */
public final class Readings {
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
  private final Set<EStructuralFeature> features = new LinkedHashSet<>();
  private final Set<EClass> classes = new LinkedHashSet<>();
  private final List<Expr> expressions = new ArrayList<>();
  private boolean everything;

  public static Readings of(Source source) {
    Readings readings = new Readings();
    readings.read(source, Sense.MORE);
    return readings;
  }

  public static Readings of(List<Expr> expressions, List<Source> sources) {
    Readings readings = new Readings();
    expressions.forEach(readings::add);
    sources.forEach(readings::add);
    return readings;
  }

  /** Returns the features as they are named, whichever end is stored. */
  public Set<EStructuralFeature> features() {
    return features;
  }

  /** Returns the classes whose instances are listed or tested. */
  public Set<EClass> classes() {
    return classes;
  }

  /** Returns the patterns that are read, also through others. */
  public Stream<Pattern> patterns() {
    return visited.stream()
        .map(Visit::source)
        .filter(Pattern.class::isInstance)
        .map(Pattern.class::cast);
  }

  /** Returns the expressions that were added, and those in patterns. */
  public List<Expr> expressions() {
    return expressions;
  }

  /** Returns the patterns that are read, whose own conditions have an expression of this kind. */
  public List<Pattern> patternsWith(Predicate<Expr> kind) {
    return visited.stream()
        .flatMap(visit -> visit.source() instanceof Pattern pattern ? Stream.of(pattern) : null)
        .filter(
            pattern ->
                pattern.bodies().stream()
                    .flatMap(body -> body.constraints().stream())
                    .anyMatch(
                        constraint ->
                            constraint instanceof Constraint.Check check
                                ? kind.test(check.condition())
                                : constraint instanceof Constraint.Eval eval
                                    && kind.test(eval.value())))
        .distinct()
        .sorted(Comparator.comparing(Pattern::name))
        .toList();
  }

  /** Tells whether something may be read that is not listed here, as Java code does. */
  public boolean seesEverything() {
    return everything;
  }

  /** Tells whether the feature, or its opposite, is named. */
  public boolean includes(EStructuralFeature feature) {
    return features.stream().anyMatch(own -> Opposites.stored(own) == Opposites.stored(feature));
  }

  /** Adds all that decides whether the rule fires, what it costs and what it does. */
  public void add(RuleDefinition rule, Set<EStructuralFeature> ignored) {
    read(rule.precondition(), Sense.EITHER);
    add(rule.cost());
    // What goes with a deleted object depends on all that was ever put into it.
    everything |=
        rule.effect() instanceof Effect.Java
            || Actions.isOpaque(rule)
            || Actions.statements(rule).anyMatch(Actions::mayDelete);
    Actions.statements(rule)
        .filter(statement -> !Actions.writesAttributeAmong(statement, ignored))
        .forEach(this::add);
  }

  void add(Statement statement) {
    statement.expressions().forEach(this::add);
    statement.sources().forEach(this::add);
  }

  void add(Source source) {
    read(source, Sense.EITHER);
  }

  public void add(Expr root) {
    expressions.add(root);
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

  public boolean mayGainMatches(Function<Place, Shift> step) {
    return isMoved(step, Sense.MORE);
  }

  public boolean mayLoseMatches(Function<Place, Shift> step) {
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
      classes.add(instances.type());
      readings.add(new Reading(new Place.Members(instances.type(), Trait.ALWAYS), sense));
    } else if (source instanceof Source.FeatureValues values) {
      features.add(values.feature());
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
      features.add(attribute);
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

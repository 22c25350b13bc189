package dev.cairn.dse;

import dev.cairn.dse.internal.footprint.Footprint;
import dev.cairn.dse.internal.language.CompiledProblem;
import dev.cairn.dse.internal.language.ProblemParts;
import dev.cairn.dse.internal.language.ProblemSource;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.rule.Action;
import dev.cairn.dse.rule.Rule;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.PatternSet;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Makes a problem from patterns and Java actions. Expressions are those of the problem language. A
 * fault is reported at once, as an {@link InputException}. Not thread-safe.
 */
public final class ProblemBuilder {
  private final PatternSet patterns;
  private final ProblemParts parts = new ProblemParts();
  private final Set<String> declared = new HashSet<>();
  private final @Nullable Function<List<EPackage>, PatternSet> recompiler;
  private final Metamodels metamodels = new Metamodels();

  /** The calls so far, to make them again for a model with its own copy of the metamodel. */
  private final List<Consumer<ProblemBuilder>> calls = new ArrayList<>();

  ProblemBuilder(Patterns patterns) {
    this(patterns.internal(), patterns.internalRecompiler());
  }

  private ProblemBuilder(
      PatternSet patterns, @Nullable Function<List<EPackage>, PatternSet> recompiler) {
    this.patterns = patterns;
    this.recompiler = recompiler;
    patterns.packages().forEach(metamodels::register);
  }

  /** Adds a rule with the pattern's name, priority 0 and cost 1. */
  public ProblemBuilder rule(String pattern, Action action) {
    return rule(Rule.of(pattern, action));
  }

  /** Adds a rule. */
  public ProblemBuilder rule(Rule rule) {
    Pattern precondition = patterns.require(rule.pattern());
    Expr cost =
        patterns.number(
            declare("rule", precondition.name()), rule.internalCost(), precondition.parameters());
    Footprint footprint = rule.internalFootprint();
    parts.addRule(
        new RuleDefinition(
            precondition,
            rule.priority(),
            cost,
            rule.limit().orElse(RuleDefinition.UNLIMITED),
            null,
            new Effect.Java(
                rule.action(),
                footprint == null ? null : footprint.translated(this::own, this::own))));
    return remember(builder -> builder.rule(rule));
  }

  /** Adds the goal that the pattern has a match. */
  public ProblemBuilder goal(String pattern) {
    parts.addGoal(new Formula(pattern, hasMatch(pattern), Position.of(declare("goal", pattern))));
    return remember(builder -> builder.goal(pattern));
  }

  /** Adds a goal, such as {@code count DbNode(_) >= 2}. */
  public ProblemBuilder goal(String name, String condition) {
    parts.addGoal(condition("goal", name, condition));
    return remember(builder -> builder.goal(name, condition));
  }

  /** Adds the constraint that the pattern has no match. */
  public ProblemBuilder forbid(String pattern) {
    Expr noMatch = new Expr.Unary(Expr.UnaryOperator.NOT, hasMatch(pattern), Type.BOOLEAN);
    parts.addConstraint(new Formula(pattern, noMatch, Position.of(declare("constraint", pattern))));
    return remember(builder -> builder.forbid(pattern));
  }

  /** Adds a condition that must hold in every state of a plan. */
  public ProblemBuilder constraint(String name, String condition) {
    parts.addConstraint(condition("constraint", name, condition));
    return remember(builder -> builder.constraint(name, condition));
  }

  /** Adds an objective of the final state. Several give a Pareto front. */
  public ProblemBuilder minimize(String name, String expression) {
    parts.addObjective(new Objective(number("objective", name, expression), false));
    return remember(builder -> builder.minimize(name, expression));
  }

  /** Adds an objective of the final state. Several give a Pareto front. */
  public ProblemBuilder maximize(String name, String expression) {
    parts.addObjective(new Objective(number("objective", name, expression), true));
    return remember(builder -> builder.maximize(name, expression));
  }

  /** Promises that the expression is never more than the cost still to pay. */
  public ProblemBuilder heuristic(String expression) {
    parts.setHeuristic(number("formula", "heuristic", expression));
    return remember(builder -> builder.heuristic(expression));
  }

  /**
   * Says that the feature does not tell states apart. No pattern or expression may read it, and
   * what an action does must not depend on it.
   */
  public ProblemBuilder ignore(EStructuralFeature feature) {
    parts.ignore(own(feature), Position.of("ignore " + feature.getName()));
    return remember(builder -> builder.ignore(feature));
  }

  /**
   * Says that the input's objects of this class are told apart only by their attributes and links.
   */
  public ProblemBuilder interchangeable(EClass type) {
    parts.addInterchangeable(own(type));
    return remember(builder -> builder.interchangeable(type));
  }

  /** Returns the problem. Later calls to this builder do not change it. */
  public Problem build() {
    List<Consumer<ProblemBuilder>> callsSoFar = List.copyOf(calls);
    return new Problem(
        new ProblemSource(
            parts.assemble(patterns),
            recompiler == null ? null : recompiler.andThen(fitted -> compile(fitted, callsSoFar))),
        metamodels);
  }

  private static CompiledProblem compile(
      PatternSet patterns, List<Consumer<ProblemBuilder>> calls) {
    ProblemBuilder builder = new ProblemBuilder(patterns, null);
    calls.forEach(call -> call.accept(builder));
    return builder.parts.assemble(patterns);
  }

  private ProblemBuilder remember(Consumer<ProblemBuilder> call) {
    calls.add(call);
    return this;
  }

  private EStructuralFeature own(EStructuralFeature feature) {
    return Objects.requireNonNullElse(
        own(feature.getEContainingClass()).getEStructuralFeature(feature.getName()), feature);
  }

  /** Returns the class as the patterns know it, which may be in another copy of its metamodel. */
  private EClass own(EClass type) {
    String nsUri = type.getEPackage() == null ? null : type.getEPackage().getNsURI();
    EPackage home = nsUri == null ? null : metamodels.find(nsUri);
    return home != null && home.getEClassifier(type.getName()) instanceof EClass same ? same : type;
  }

  private Expr hasMatch(String pattern) {
    return new Expr.Query(
        Aggregator.EXISTS, patterns.require(pattern), List.of(), List.of(), -1, Type.BOOLEAN);
  }

  private Formula condition(String kind, String name, String text) {
    String origin = declare(kind, name);
    return new Formula(name, patterns.condition(origin, text, List.of()), Position.of(origin));
  }

  private Formula number(String kind, String name, String text) {
    String origin = declare(kind, name);
    return new Formula(name, patterns.number(origin, text, List.of()), Position.of(origin));
  }

  private String declare(String kind, String name) {
    String origin = kind + " " + name;
    if (!declared.add(origin)) {
      throw new InputException(Position.of(origin), "it is declared twice");
    }
    return origin;
  }
}

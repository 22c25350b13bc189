package dev.cairn.dse;

import dev.cairn.dse.internal.footprint.Footprint;
import dev.cairn.dse.internal.language.CompiledProblem;
import dev.cairn.dse.internal.language.ProblemParts;
import dev.cairn.dse.internal.language.ProblemSource;
import dev.cairn.dse.internal.problem.Delay;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.ModelFunction;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.rule.Action;
import dev.cairn.dse.rule.Rule;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.PatternSet;
import dev.cairn.matcher.internal.language.types.Conversions;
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
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Makes a problem from patterns and Java actions. Expressions are those of the problem language. A
 * fault is reported at once, as an {@link InputException}. Not thread-safe.
 *
 * <p>A goal, constraint, objective, probe or heuristic can also be a Java function of the current
 * model. It is given the model itself, or its one root or resource of the class that you name. It
 * runs again whenever the model may have changed, on copies, and on all threads of a search. It
 * must depend on the model alone, and neither edit nor keep it.
 */
public final class ProblemBuilder {
  private final CompiledProblem base;
  private final PatternSet patterns;
  private final ProblemParts parts = new ProblemParts();
  private final Set<String> declared = new HashSet<>();
  private final @Nullable Function<List<EPackage>, CompiledProblem> recompiler;
  private final Metamodels metamodels = new Metamodels();
  private boolean readsOrder = true;

  /** The calls so far, to make them again for a model with its own copy of the metamodel. */
  private final List<Consumer<ProblemBuilder>> calls = new ArrayList<>();

  ProblemBuilder(Patterns patterns) {
    this(
        withNothing(patterns.internal()),
        patterns.internalRecompiler() == null
            ? null
            : patterns.internalRecompiler().andThen(ProblemBuilder::withNothing));
  }

  ProblemBuilder(
      CompiledProblem base, @Nullable Function<List<EPackage>, CompiledProblem> recompiler) {
    this.base = base;
    this.recompiler = recompiler;
    patterns = base.patterns();
    ProblemDefinition given = base.definition();
    parts.addAll(given);
    given.rules().forEach(rule -> declare("rule", rule.name()));
    given.goals().forEach(goal -> declare("goal", goal.name()));
    given.constraints().forEach(constraint -> declare("constraint", constraint.name()));
    given.objectives().forEach(objective -> declare("objective", objective.formula().name()));
    given.probes().forEach(probe -> declare("probe", probe.name()));
    if (given.heuristic() != null) {
      declare("formula", "heuristic");
    }
    patterns.packages().forEach(metamodels::register);
  }

  /** Adds a rule with the pattern's name, priority 0 and cost 1. */
  public ProblemBuilder rule(String pattern, Action action) {
    return rule(Rule.of(pattern, action));
  }

  /** Adds a rule. */
  public ProblemBuilder rule(Rule rule) {
    Pattern precondition = patterns.require(rule.pattern());
    String origin = declare("rule", precondition.name());
    Expr cost = patterns.number(origin, rule.internalCost(), precondition.parameters());
    Footprint footprint = rule.internalFootprint();
    parts.addRule(
        new RuleDefinition(
            precondition,
            rule.priority(),
            cost,
            rule.limit().orElse(RuleDefinition.UNLIMITED),
            delay(origin, rule.internalDelay(), precondition),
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

  /** Adds a goal that is a function of the current model. */
  public <M> ProblemBuilder goal(String name, Class<M> model, Predicate<? super M> condition) {
    parts.addGoal(
        function("goal", name, new ModelFunction<>(model, condition::test), Type.BOOLEAN));
    return remember(builder -> builder.goal(name, model, condition));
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

  /** Adds a constraint that is a function of the current model. */
  public <M> ProblemBuilder constraint(
      String name, Class<M> model, Predicate<? super M> condition) {
    parts.addConstraint(
        function("constraint", name, new ModelFunction<>(model, condition::test), Type.BOOLEAN));
    return remember(builder -> builder.constraint(name, model, condition));
  }

  /**
   * Adds an objective of the final state or, for {@code total cost}, the cost of the plan. Several
   * give a Pareto front.
   */
  public ProblemBuilder minimize(String name, String expression) {
    parts.addObjective(
        isTotalCost(expression)
            ? Objective.totalCost(name, Position.of(declare("objective", name)))
            : new Objective(number("objective", name, expression), false));
    return remember(builder -> builder.minimize(name, expression));
  }

  /** Adds an objective that is a function of the final model. */
  public <M> ProblemBuilder minimize(
      String name, Class<M> model, ToDoubleFunction<? super M> value) {
    parts.addObjective(new Objective(number("objective", name, model, value), false));
    return remember(builder -> builder.minimize(name, model, value));
  }

  /** Adds an objective of the final state. Several give a Pareto front. */
  public ProblemBuilder maximize(String name, String expression) {
    parts.addObjective(new Objective(number("objective", name, expression), true));
    return remember(builder -> builder.maximize(name, expression));
  }

  /** Adds an objective that is a function of the final model. */
  public <M> ProblemBuilder maximize(
      String name, Class<M> model, ToDoubleFunction<? super M> value) {
    parts.addObjective(new Objective(number("objective", name, model, value), true));
    return remember(builder -> builder.maximize(name, model, value));
  }

  /** Adds a number that a simulation records. */
  public ProblemBuilder probe(String name, String expression) {
    parts.addProbe(number("probe", name, expression));
    return remember(builder -> builder.probe(name, expression));
  }

  /** Adds a probe that is a function of the current model. */
  public <M> ProblemBuilder probe(String name, Class<M> model, ToDoubleFunction<? super M> value) {
    parts.addProbe(number("probe", name, model, value));
    return remember(builder -> builder.probe(name, model, value));
  }

  /** Promises that a function of the current model is never more than the cost still to pay. */
  public <M> ProblemBuilder heuristic(Class<M> model, ToDoubleFunction<? super M> value) {
    parts.setHeuristic(number("formula", "heuristic", model, value));
    return remember(builder -> builder.heuristic(model, value));
  }

  /** Promises that the expression is never more than the cost still to pay. */
  public ProblemBuilder heuristic(String expression) {
    parts.setHeuristic(number("formula", "heuristic", expression));
    return remember(builder -> builder.heuristic(expression));
  }

  /**
   * Says that the feature does not tell states apart. No pattern, expression or function may read
   * it, and what an action does must not depend on it.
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

  /**
   * Promises that no function given to this builder depends on the order of a list. Without this,
   * if rules add to ordered lists, a search claims nothing unless it can tell all orders apart.
   */
  public ProblemBuilder ignoreListOrder() {
    calls.add(0, builder -> builder.readsOrder = false);
    return this;
  }

  /** Makes the upper bounds of the metamodel's features constraints, and the lower bounds goals. */
  public ProblemBuilder multiplicities() {
    parts.keepMultiplicities(Position.of("multiplicities()"));
    return remember(ProblemBuilder::multiplicities);
  }

  /** Returns the problem. Later calls to this builder do not change it. */
  public Problem build() {
    List<Consumer<ProblemBuilder>> callsSoFar = List.copyOf(calls);
    return new Problem(
        new ProblemSource(
            compile(base, callsSoFar),
            recompiler == null ? null : recompiler.andThen(fitted -> compile(fitted, callsSoFar))),
        metamodels);
  }

  private static CompiledProblem compile(
      CompiledProblem base, List<Consumer<ProblemBuilder>> calls) {
    ProblemBuilder builder = new ProblemBuilder(base, null);
    calls.forEach(call -> call.accept(builder));
    return builder.parts.assemble(base.patterns());
  }

  private static CompiledProblem withNothing(PatternSet patterns) {
    return new ProblemParts().assemble(patterns);
  }

  private static boolean isTotalCost(String expression) {
    return expression.strip().matches("total\\s+cost");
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
    if (text.matches("(?s)[^\"]*\\btotal\\s+cost\\b.*")) {
      throw new InputException(
          Position.of(kind + " " + name),
          "'total cost' can only stand alone, as in: minimize(\"" + name + "\", \"total cost\")");
    }
    String origin = declare(kind, name);
    return new Formula(name, patterns.number(origin, text, List.of()), Position.of(origin));
  }

  private <M> Formula number(
      String kind, String name, Class<M> model, ToDoubleFunction<? super M> value) {
    return function(kind, name, new ModelFunction<>(model, value::applyAsDouble), Type.DOUBLE);
  }

  private Formula function(String kind, String name, ModelFunction<?> function, Type type) {
    return new Formula(
        name, new Expr.OfModel(function, type, readsOrder), Position.of(declare(kind, name)));
  }

  private @Nullable Delay delay(String origin, List<String> call, Pattern precondition) {
    if (call.isEmpty()) {
      return null;
    }
    List<Expr> arguments =
        call.stream()
            .skip(1)
            .map(text -> patterns.number(origin, text, precondition.parameters()))
            .map(number -> Conversions.convert(number, Type.DOUBLE))
            .toList();
    Position position = Position.of(origin);
    return new Delay(
        Delay.Distribution.of(call.get(0), arguments.size(), position), arguments, position);
  }

  private String declare(String kind, String name) {
    String origin = kind + " " + name;
    if (!declared.add(origin)) {
      throw new InputException(Position.of(origin), "it is declared twice");
    }
    return origin;
  }
}

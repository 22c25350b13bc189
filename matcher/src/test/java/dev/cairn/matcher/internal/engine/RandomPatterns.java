package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcorePackage;

/** Makes well-formed patterns over any metamodel, each of which may call the earlier ones. */
public final class RandomPatterns {
  private static final Expr FIRST = new Expr.Slot(0, Type.INT);
  private static final Expr SECOND = new Expr.Slot(1, Type.INT);
  private static final Expr AT_MOST =
      new Expr.Binary(Expr.BinaryOperator.LESS_OR_EQUAL, FIRST, SECOND, Type.BOOLEAN);
  private static final Expr QUOTIENT =
      new Expr.Binary(Expr.BinaryOperator.DIVIDE, FIRST, SECOND, Type.INT);
  private static final Expr BOTH = new Expr.Invoke(List::of, List.of(FIRST, SECOND), Type.ANY);

  private final Random random;
  private final List<Source> builtIn = new ArrayList<>();
  private final List<Pattern> patterns = new ArrayList<>();
  private final Map<Term.Variable, Type> variables = new LinkedHashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private int nextVariable;

  public RandomPatterns(List<EClass> classes, Random random) {
    this.random = random;
    for (EClass type : classes) {
      builtIn.add(new Source.Instances(type));
      type.getEStructuralFeatures().stream()
          .filter(feature -> !feature.isDerived())
          .forEach(feature -> builtIn.add(new Source.FeatureValues(feature)));
    }
  }

  /** Returns all patterns made so far. */
  public List<Pattern> patterns() {
    return patterns;
  }

  /** Makes one or two patterns that may call each other, over objects that the edges join. */
  public List<Source> nextGroup(List<Source> edges) {
    Type type = edges.get(0).columnTypes().get(0);
    List<Pattern> group = new ArrayList<>();
    for (int count = random.nextInt(2); count >= 0; count--) {
      group.add(
          declare(
              IntStream.rangeClosed(0, random.nextInt(2))
                  .mapToObj(i -> new Parameter("p" + i, type))
                  .toList()));
    }
    for (Pattern member : group) {
      List<Body> bodies = new ArrayList<>();
      for (int calls = random.nextInt(5) / 4; calls < 2 + random.nextInt(2); calls++) {
        fillRecursiveBody(
            member, pick(edges), Stream.generate(() -> pick(group)).limit(calls).toList());
        bindParameters(member.parameters());
        bodies.add(body());
      }
      member.define(bodies);
    }
    patterns.addAll(group);
    return List.copyOf(group);
  }

  private void fillRecursiveBody(Pattern member, Source edge, List<Pattern> callees) {
    startBody(member.arity(), callees.isEmpty() || random.nextInt(4) > 0 ? edge : callees.get(0));
    callees.forEach(this::positive);
    addConstraints(random.nextInt(2));
  }

  private Pattern declare(List<Parameter> parameters) {
    Pattern.Hint hint =
        random.nextInt(3) == 0 ? pick(List.of(Pattern.Hint.values())) : Pattern.Hint.NONE;
    return new Pattern("pattern" + patterns.size(), parameters, hint, Position.of("random"));
  }

  private Body body() {
    Collections.shuffle(constraints, random);
    return new Body(
        IntStream.range(0, nextVariable).mapToObj(i -> "v" + i).toList(), List.copyOf(constraints));
  }

  public void next() {
    List<Parameter> parameters = new ArrayList<>();
    List<Body> bodies = new ArrayList<>();
    int wanted = 1 + random.nextInt(3) / 2;
    for (int attempt = 0; attempt < 20 && bodies.size() < wanted; attempt++) {
      startBody(bodies.isEmpty() ? random.nextInt(4) : parameters.size(), pick(builtIn));
      addConstraints(random.nextInt(5));
      for (int i = 0; bodies.isEmpty() && i < nextVariable - variables.size(); i++) {
        parameters.add(new Parameter("p" + i, pick(List.copyOf(variables.values()))));
      }
      if (bindParameters(parameters)) {
        bodies.add(body());
      }
    }
    patterns.add(declare(parameters).define(bodies));
  }

  private void startBody(int arity, Source first) {
    variables.clear();
    constraints.clear();
    nextVariable = arity;
    constraints.add(
        new Constraint.Positive(
            first, first.columnTypes().stream().<Term>map(this::fresh).toList()));
  }

  private void addConstraints(int wanted) {
    for (int count = wanted; count > 0; count--) {
      switch (random.nextInt(9)) {
        case 0, 1, 2, 3 -> positive(source());
        case 4 -> negative();
        case 5, 6 -> aggregate();
        case 7 -> comparison();
        default -> computation();
      }
    }
  }

  private boolean bindParameters(List<Parameter> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      Type type = parameters.get(i).type();
      List<Term.Variable> fitting =
          variables.keySet().stream()
              .filter(variable -> variables.get(variable).equals(type))
              .toList();
      if (fitting.isEmpty()) {
        return false;
      }
      constraints.add(new Constraint.Equal(new Term.Variable(i), pick(fitting)));
    }
    return true;
  }

  private void positive(Source source) {
    List<Term> arguments = new ArrayList<>();
    for (Type type : columnsOf(source)) {
      arguments.add(
          random.nextInt(5) < 3 && variables.size() < 5
              ? known(type).filter(unused -> random.nextBoolean()).orElseGet(() -> fresh(type))
              : known(type).orElse(Term.ANY));
    }
    constraints.add(new Constraint.Positive(source, arguments));
  }

  private void negative() {
    Source source = source();
    constraints.add(new Constraint.Negative(source, key(source)));
  }

  private void aggregate() {
    Source source = source();
    List<Term> key = key(source);
    int column = source.columnTypes().lastIndexOf(Type.INT);
    Aggregator aggregator =
        column < 0
            ? pick(List.of(Aggregator.COUNT, Aggregator.EXISTS))
            : pick(List.of(Aggregator.SUM, Aggregator.MIN, Aggregator.MAX, Aggregator.AVG));
    if (column >= 0) {
      key.set(column, Term.ANY);
    }
    Type type =
        aggregator == Aggregator.EXISTS
            ? Type.BOOLEAN
            : aggregator == Aggregator.AVG ? Type.DOUBLE : Type.INT;
    constraints.add(new Constraint.Aggregate(result(type), aggregator, source, key, column, false));
  }

  private void comparison() {
    Term.Variable left = pick(List.copyOf(variables.keySet()));
    known(variables.get(left))
        .ifPresent(
            right ->
                constraints.add(
                    random.nextInt(4) == 0
                        ? new Constraint.Equal(left, right)
                        : new Constraint.NotEqual(left, right)));
  }

  private void computation() {
    List<Term.Variable> inputs = List.of(number(), number());
    constraints.add(
        switch (random.nextInt(3)) {
          case 0 -> new Constraint.Check(AT_MOST, inputs);
          case 1 -> new Constraint.Eval(result(Type.INT), QUOTIENT, inputs, false);
          default -> new Constraint.Eval(result(Type.INT), BOTH, inputs, true);
        });
  }

  private Term.Variable number() {
    if (known(Type.INT).orElse(Term.ANY) instanceof Term.Variable variable) {
      return variable;
    }
    Term.Variable constant = fresh(Type.INT);
    constraints.add(new Constraint.Equal(constant, new Term.Constant(random.nextInt(3))));
    return constant;
  }

  private Term.Variable result(Type type) {
    return random.nextInt(4) == 0 && known(type).orElse(Term.ANY) instanceof Term.Variable tested
        ? tested
        : fresh(type);
  }

  private List<Term> key(Source source) {
    return new ArrayList<>(
        columnsOf(source).stream()
            .map(type -> random.nextInt(3) == 0 ? Term.ANY : known(type).orElse(Term.ANY))
            .toList());
  }

  private Source source() {
    Source source = patterns.isEmpty() || random.nextInt(3) > 0 ? pick(builtIn) : pick(patterns);
    if (source.arity() == 2
        && source.columnTypes().stream().allMatch(Type.Model.class::isInstance)
        && random.nextInt(3) == 0) {
      return new Source.Closure(
          source,
          random.nextBoolean()
              ? null
              : new Source.Instances(((Type.Model) source.columnTypes().get(0)).eClass()));
    }
    return source;
  }

  private static List<Type> columnsOf(Source source) {
    return source.columnTypes().stream()
        .map(
            type ->
                source instanceof Source.Closure && type.equals(Type.ANY)
                    ? new Type.Model(EcorePackage.Literals.EOBJECT)
                    : type)
        .toList();
  }

  /** Returns a bound variable or a constant that could have the type. */
  private Optional<Term> known(Type type) {
    List<Term> candidates = new ArrayList<>();
    variables.forEach(
        (variable, own) -> {
          if (own.equals(type) || (own instanceof Type.Model && type instanceof Type.Model)) {
            candidates.add(variable);
          }
        });
    if (type.equals(Type.INT) || type.equals(Type.BOOLEAN)) {
      candidates.add(
          new Term.Constant(
              type.equals(Type.INT) ? (Object) random.nextInt(3) : random.nextBoolean()));
    }
    return candidates.isEmpty() ? Optional.empty() : Optional.of(pick(candidates));
  }

  private Term.Variable fresh(Type type) {
    Term.Variable variable = new Term.Variable(nextVariable++);
    variables.put(variable, type);
    return variable;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

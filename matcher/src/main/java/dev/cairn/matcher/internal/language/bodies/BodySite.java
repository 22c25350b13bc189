package dev.cairn.matcher.internal.language.bodies;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.expressions.Guards;
import dev.cairn.matcher.internal.language.expressions.Site;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * The site of the expressions in a body. What they read from the model is hoisted into constraints
 * on hidden variables, so that it stays live. Those constraints never drop a row, which keeps the
 * meaning of {@code &&}, {@code ||} and {@code if}.
 */
final class BodySite implements Site {
  private static final int MOST_NODES = 10_000;

  private final Draft draft;
  private final Occurrences occurrences;
  private final Map<String, Type> declaredTypes;
  private final boolean objectsAreSafe;
  private final Map<Object, Expr.Slot> hoisted = new HashMap<>();
  private final Set<Integer> nullable = new HashSet<>();
  private int branches;

  BodySite(
      Draft draft,
      Occurrences occurrences,
      Map<String, Type> declaredTypes,
      boolean objectsAreSafe) {
    this.draft = draft;
    this.occurrences = occurrences;
    this.declaredTypes = declaredTypes;
    this.objectsAreSafe = objectsAreSafe;
  }

  @Override
  public @Nullable Expr variable(String name) {
    Term.Variable variable = draft.find(name);
    return variable == null ? null : draft.slot(variable);
  }

  @Override
  public Collection<String> variableNames() {
    return draft.names();
  }

  @Override
  public List<Type> typesOf(Expr object) {
    return object instanceof Expr.Slot slot
        ? draft.facts(variableOf(slot)).types()
        : List.of(object.type());
  }

  @Override
  public boolean mayBeNull(Expr.Slot slot) {
    return nullable.contains(slot.index());
  }

  @Override
  public boolean isFree(Node argument) {
    return occurrences.isFree(argument);
  }

  @Override
  public Type reflexiveType(Node argument, Type declared) {
    Type ofParameter = argument instanceof Node.Identifier id ? declaredTypes.get(id.name()) : null;
    // The variable's own constraints filter the rest, so a narrower type would gain nothing.
    return ofParameter != null && !Types.conforms(ofParameter, declared) ? ofParameter : declared;
  }

  @Override
  public Expr read(Expr object, EStructuralFeature feature, Position position) {
    Source source = new Source.FeatureValues(feature);
    Type type = Type.of(feature.getEType());
    if (!(object instanceof Expr.Slot slot) || mayBeNull(slot)) {
      Expr.Query only =
          new Expr.Query(Aggregator.ONLY, source, List.of(0), List.of(object), 1, type);
      return Guards.unlessNull(object, query(only, position), feature);
    } else if (!Features.isNeverNull(feature)) {
      return query(
          new Expr.Query(Aggregator.ONLY, source, List.of(0), List.of(object), 1, type), position);
    }
    return hoist(
        List.of(slot.index(), feature),
        type,
        value -> new Constraint.Positive(source, List.of(variableOf(slot), value)));
  }

  @Override
  public Expr query(Expr.Query query, Position position) {
    List<Term> arguments = new ArrayList<>(Collections.nCopies(query.source().arity(), Term.ANY));
    for (int i = 0; i < query.operands().size(); i++) {
      Expr key = query.operands().get(i);
      if (key instanceof Expr.Slot slot) {
        arguments.set(query.keyColumns().get(i), variableOf(slot));
      } else if (key instanceof Expr.Literal literal && literal.value() != null) {
        arguments.set(query.keyColumns().get(i), new Term.Constant(literal.value()));
      } else {
        return overComputedKey(query, i, position);
      }
    }
    Aggregator aggregator = query.aggregator();
    boolean total =
        aggregator == Aggregator.EXISTS
            || aggregator == Aggregator.COUNT
            || aggregator == Aggregator.SUM;
    Expr.Slot result =
        hoist(
            query,
            query.type(),
            value ->
                new Constraint.Aggregate(
                    value,
                    aggregator,
                    query.source(),
                    List.copyOf(arguments),
                    query.column(),
                    !total));
    if (!total) {
      nullable.add(result.index());
    }
    return result;
  }

  @Override
  public void allowObjectInJava(Position position) {
    if (!objectsAreSafe) {
      throw new InputException(
          position,
          "what Java code reads from a model object is not tracked; pass its attributes instead,"
              + " or annotate the pattern with @SafeElementInExpression if they never change");
    }
  }

  /** A key must be a variable, so the query is asked for each one that the key can come from. */
  private Expr overComputedKey(Expr.Query query, int index, Position position) {
    Expr key = query.operands().get(index);
    if (++branches > MOST_NODES || Exprs.walk(key).count() > MOST_NODES) {
      throw new InputException(
          position,
          "this expression follows too many references; bind some of them in constraints");
    }
    Function<Expr, Expr> with = other -> query(withKey(query, index, other), position);
    if (key instanceof Expr.Conditional choice) {
      return Guards.alwaysFails(choice.whenFalse())
              && choice.whenTrue() instanceof Expr.Slot
              && query.aggregator() == Aggregator.ONLY
          ? with.apply(choice.whenTrue())
          : new Expr.Conditional(
              choice.condition(),
              with.apply(choice.whenTrue()),
              with.apply(choice.whenFalse()),
              query.type());
    } else if (key instanceof Expr.Binary either
        && either.operator() == Expr.BinaryOperator.OR_ELSE) {
      return Guards.ifPresent(either.left(), with.apply(either.left()), with.apply(either.right()));
    } else if (key instanceof Expr.Convert cast && !Types.isNumeric(cast.type())) {
      return Guards.ifPresent(cast, with.apply(cast.operand()), overNoRows(query));
    } else if (Guards.alwaysFails(key)) {
      return new Expr.Invoke(((Expr.Invoke) key).function(), List.of(), query.type());
    } else if (Conversions.isNull(key)) {
      return overNoRows(query);
    }
    throw new InputException(
        position,
        "inside check and eval the model cannot be asked about a computed value; bind it first, as in v == eval(..);");
  }

  private static Expr overNoRows(Expr.Query query) {
    return switch (query.aggregator()) {
      case EXISTS -> new Expr.Literal(false, Type.BOOLEAN);
      case COUNT, SUM -> Conversions.convert(new Expr.Literal(0, Type.INT), query.type());
      default -> new Expr.Literal(null, query.type());
    };
  }

  private static Expr.Query withKey(Expr.Query query, int index, Expr key) {
    List<Expr> keys = new ArrayList<>(query.operands());
    keys.set(index, key);
    return new Expr.Query(
        query.aggregator(), query.source(), query.keyColumns(), keys, query.column(), query.type());
  }

  private Expr.Slot hoist(Object key, Type type, Function<Term.Variable, Constraint> binder) {
    return hoisted.computeIfAbsent(
        key,
        absent -> {
          Term.Variable value = draft.hidden();
          draft.facts(value).bind(type);
          draft.add(binder.apply(value));
          return draft.slot(value);
        });
  }

  private static Term.Variable variableOf(Expr.Slot slot) {
    return new Term.Variable(slot.index());
  }
}

package dev.cairn.matcher.internal.language.bodies;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A body under construction: its variables, what is known of them, and its constraints. */
final class Draft {
  /** Planning a body takes quadratic time. */
  private static final int MOST_VARIABLES = 1000;

  private final FileScope scope;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Term.Variable> named = new LinkedHashMap<>();
  private final List<Facts> facts = new ArrayList<>();
  private final Set<Constraint> constraints = new LinkedHashSet<>();

  Draft(Collection<String> variables, FileScope scope) {
    this.scope = scope;
    variables.forEach(name -> named.put(name, newVariable(name)));
  }

  Set<String> names() {
    return named.keySet();
  }

  Term.@Nullable Variable find(String name) {
    return named.get(name);
  }

  /** Returns the variable that the node names, if it names one. */
  Term.@Nullable Variable find(Node node) {
    return node instanceof Node.Identifier id ? find(id.name()) : null;
  }

  /** Adds a variable whose name no user can write. */
  Term.Variable hidden() {
    return newVariable("." + names.size());
  }

  Facts facts(Term.Variable variable) {
    return facts.get(variable.index());
  }

  /** Makes two variables, of which nothing is known yet, share what becomes known. */
  void link(Term.Variable a, Term.Variable b) {
    Collections.replaceAll(facts, facts(b), facts(a));
  }

  /** Notes that a constraint gives the variable values of the type. */
  void bind(Term.Variable variable, Type type, String place, Position position) {
    if (names.size() > MOST_VARIABLES) {
      throw new InputException(
          position,
          "this body has more than "
              + MOST_VARIABLES
              + " variables, with the steps of its paths; split it up");
    }
    requireOverlap(variable, type, place, position);
    Facts known = facts(variable);
    if (known.type() instanceof Type.Model before
        && type instanceof Type.Model now
        && !shareSubclass(before, now)) {
      scope.warn(
          position,
          "'"
              + names.get(variable.index())
              + "' must be both "
              + Types.describe(before)
              + " and "
              + Types.describe(now)
              + ", and no imported class is");
    }
    known.bind(type);
  }

  void requireOverlap(Term.Variable variable, Type type, String place, Position position) {
    for (Type known : facts(variable).types()) {
      Conversions.requireOverlap(known, type, place, position);
    }
  }

  /** Returns a variable for use in an expression, whose slots are numbered as the variables are. */
  Expr.Slot slot(Term.Variable variable) {
    for (Type claim : facts(variable).settleClaims()) {
      add(
          new Constraint.Check(
              new Expr.InstanceOf(new Expr.Slot(0, Type.ANY), claim), List.of(variable)));
    }
    return new Expr.Slot(variable.index(), facts(variable).type());
  }

  void add(Constraint constraint) {
    constraints.add(constraint);
  }

  Body finish() {
    named.values().forEach(this::slot);
    return new Body(List.copyOf(names), List.copyOf(constraints));
  }

  private Term.Variable newVariable(String name) {
    names.add(name);
    facts.add(new Facts());
    return new Term.Variable(names.size() - 1);
  }

  private boolean shareSubclass(Type.Model a, Type.Model b) {
    return Types.conforms(a, b)
        || Types.conforms(b, a)
        || scope.classifiers().imported().stream()
            .flatMap(metamodel -> metamodel.getEClassifiers().stream())
            .map(Type::of)
            .anyMatch(type -> Types.conforms(type, a) && Types.conforms(type, b));
  }
}

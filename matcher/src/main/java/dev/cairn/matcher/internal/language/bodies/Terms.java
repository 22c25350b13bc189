package dev.cairn.matcher.internal.language.bodies;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.expressions.ElementTypes;
import dev.cairn.matcher.internal.language.expressions.ExpressionChecker;
import dev.cairn.matcher.internal.language.relations.Relation;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the values that constraints take as arguments, adding the constraints that compute them.
 */
final class Terms {
  /** A term with the type of its values. */
  record Typed(Term term, Type type) {}

  private final Draft draft;
  private final Relations relations;
  private final BodySite site;
  private final ExpressionChecker checker;

  Terms(Draft draft, Relations relations, BodySite site) {
    this.draft = draft;
    this.relations = relations;
    this.site = site;
    checker = new ExpressionChecker(relations, site);
  }

  /** Returns whether all variables that the value is computed from are bound. */
  boolean isReady(Node node) {
    Term.Variable variable = draft.find(node);
    if (variable != null) {
      return draft.facts(variable).isBound();
    }
    for (Node child : node.children()) {
      if (!isReady(child)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the node is a variable or {@code _}. */
  boolean isVariable(Node node) {
    return draft.find(node) != null
        || (node instanceof Node.Identifier id && id.name().equals("_"));
  }

  /** Returns whether the value needs neither a variable nor the model. */
  boolean isConstant(Node node) {
    return draft.find(node) == null
        && !(node instanceof Node.Query)
        && !(node instanceof Node.Eval)
        && node.children().stream().allMatch(this::isConstant);
  }

  Term.Variable variable(Node node) {
    Term.Variable named = draft.find(node);
    return named != null ? named : draft.hidden();
  }

  /**
   * Lowers a value that is ready.
   *
   * @param suggested the type that a literal should take
   * @param result where a computed value goes, or null for a hidden variable
   */
  Typed value(Node node, Type suggested, Term.@Nullable Variable result) {
    Term.Variable named = draft.find(node);
    if (named != null) {
      return new Typed(named, draft.facts(named).type());
    } else if (node instanceof Node.Query query && query.aggregator() != Aggregator.EXISTS) {
      return aggregate(query, result);
    }
    boolean unwind = node instanceof Node.Eval eval && eval.unwind();
    Expr expr = checker.check(node instanceof Node.Eval eval ? eval.value() : node, suggested);
    Type type = expr.type();
    if (unwind) {
      if (!Types.overlap(type, new Type.Data(Iterable.class))) {
        throw new InputException(
            node.position(),
            "'eval unwind' needs a collection, but this is " + Types.describe(type));
      }
      type = ElementTypes.of(expr, relations.scope());
    } else if (expr instanceof Expr.Literal literal && literal.value() != null) {
      return new Typed(new Term.Constant(literal.value()), type);
    } else if (expr instanceof Expr.Slot slot && !site.mayBeNull(slot)) {
      return new Typed(new Term.Variable(slot.index()), type);
    } else if (node instanceof Node.Literal) {
      throw new InputException(
          node.position(),
          "a variable is never null; test for a missing value with neg, as in neg Type.feature(x, _)");
    }
    Inputs inputs = Inputs.of(expr);
    Term.Variable target =
        result == null || inputs.variables().contains(result) ? hidden(type) : result;
    draft.add(new Constraint.Eval(target, inputs.expr(), inputs.variables(), unwind));
    return new Typed(target, type);
  }

  /** Lowers the argument of a column, which is ready, and must be comparable with that column. */
  Term argument(Relation relation, int column) {
    Node node = relation.arguments().get(column);
    Type type = relation.columns().get(column);
    Typed value = value(node, type, null);
    Conversions.requireOverlap(value.type(), type, relation.labels().get(column), node.position());
    return value.term();
  }

  void negate(Node.Query query) {
    Relation relation = relations.quantified(query, site::isFree, site::reflexiveType);
    relation.aggregatedColumn(query);
    draft.add(new Constraint.Negative(relation.source(), keys(relation)));
  }

  void check(Node condition) {
    Inputs inputs = Inputs.of(checker.condition(condition, "the condition of 'check'"));
    draft.add(new Constraint.Check(inputs.expr(), inputs.variables()));
  }

  private Typed aggregate(Node.Query query, Term.@Nullable Variable result) {
    Relation relation = relations.quantified(query, site::isFree, site::reflexiveType);
    Type type = relation.resultType(query);
    List<Term> keys = keys(relation);
    Term.Variable target = result == null || keys.contains(result) ? hidden(type) : result;
    draft.add(
        new Constraint.Aggregate(
            target,
            query.aggregator(),
            relation.source(),
            keys,
            relation.aggregatedColumn(query),
            false));
    return new Typed(target, type);
  }

  private List<Term> keys(Relation relation) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < relation.arguments().size(); i++) {
      terms.add(site.isFree(relation.arguments().get(i)) ? Term.ANY : argument(relation, i));
    }
    return List.copyOf(terms);
  }

  private Term.Variable hidden(Type type) {
    Term.Variable variable = draft.hidden();
    draft.facts(variable).bind(type);
    return variable;
  }
}

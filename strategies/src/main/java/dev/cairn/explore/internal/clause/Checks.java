package dev.cairn.explore.internal.clause;

import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Question;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The computations of a clause, as expressions whose slots are the clause's variables. */
public final class Checks {
  private Checks() {}

  /** Returns what the atom computes, if it is a computation. */
  public static @Nullable Expr expressionOf(Atom atom) {
    return atom instanceof Atom.Derive step
            && step.operation() instanceof Operation.Computation computation
        ? substitute(
            computation.expr(), slot -> new Expr.Slot(step.inputs().get(slot.index()), slot.type()))
        : null;
  }

  /** Returns the condition that the atom requires, if it is a check. */
  public static @Nullable Expr conditionOf(Atom atom) {
    Expr expr = expressionOf(atom);
    if (expr == null || ((Atom.Derive) atom).result() > Conjunction.FALSE) {
      return null;
    }
    return ((Atom.Derive) atom).result() == Conjunction.TRUE
        ? expr
        : new Expr.Unary(Expr.UnaryOperator.NOT, expr, Type.BOOLEAN);
  }

  /** Returns the atom that gives a variable the expression's value. */
  public static Atom computing(Expr expr, int result) {
    List<Integer> inputs = variablesOf(expr);
    return new Atom.Derive(
        new Operation.Computation(
            substitute(expr, slot -> new Expr.Slot(inputs.indexOf(slot.index()), slot.type()))),
        inputs,
        result,
        false);
  }

  public static List<Integer> variablesOf(Expr expr) {
    return Exprs.walk(expr)
        .filter(Expr.Slot.class::isInstance)
        .map(slot -> ((Expr.Slot) slot).index())
        .distinct()
        .toList();
  }

  /** Replaces the slots of an expression of a pattern, which reads nothing else. */
  public static Expr substitute(Expr expr, Function<Expr.Slot, Expr> replacement) {
    if (expr instanceof Expr.Slot slot) {
      return replacement.apply(slot);
    }
    List<Expr> parts = expr.operands().stream().map(part -> substitute(part, replacement)).toList();
    if (expr instanceof Expr.Unary unary) {
      return new Expr.Unary(unary.operator(), parts.get(0), expr.type());
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(binary.operator(), parts.get(0), parts.get(1), expr.type());
    } else if (expr instanceof Expr.Conditional) {
      return new Expr.Conditional(parts.get(0), parts.get(1), parts.get(2), expr.type());
    } else if (expr instanceof Expr.Convert) {
      return new Expr.Convert(parts.get(0), expr.type());
    } else if (expr instanceof Expr.InstanceOf test) {
      return new Expr.InstanceOf(parts.get(0), test.tested());
    } else if (expr instanceof Expr.Invoke call) {
      return new Expr.Invoke(call.function(), parts, expr.type());
    }
    return (Expr.Literal) expr;
  }

  /** Gives each side of an "and" its own atom, and each side of an "or" its own clause. */
  static List<Clause> separate(Clause clause, int mostClauses) {
    for (Atom atom : clause.atoms()) {
      if (conditionOf(atom) instanceof Expr.Binary both) {
        Clause rest = clause.without(atom);
        if (both.operator() == Expr.BinaryOperator.AND) {
          return separate(requiring(requiring(rest, both.left()), both.right()), mostClauses);
        } else if (both.operator() == Expr.BinaryOperator.OR
            && mostClauses > 1
            && cannotFail(both.left(), clause)) {
          return Stream.of(both.left(), both.right())
              .flatMap(
                  side ->
                      separate(withoutIdleTotals(requiring(rest, side)), mostClauses / 2).stream())
              .toList();
        }
      }
    }
    return List.of(clause);
  }

  private static Clause requiring(Clause clause, Expr condition) {
    return clause.plus(computing(condition, Conjunction.TRUE));
  }

  /** A sum or a count always has a value, so it says nothing if nobody reads that. */
  public static Clause withoutIdleTotals(Clause clause) {
    return clause.with(
        clause.atoms().stream()
            .filter(
                atom ->
                    !isTotal(atom) || isRead(((Atom.Derive) atom).result(), clause.without(atom)))
            .toList());
  }

  private static boolean isRead(int variable, Clause clause) {
    return clause.isConstant(variable)
        || clause.head().contains(variable)
        || clause.mentions(variable);
  }

  /** Tells whether the atom is a sum or a count. */
  public static boolean isTotal(Atom atom) {
    Question question = Clause.questionOf(atom);
    return question != null
        && (question.aggregator() == Aggregator.SUM || question.aggregator() == Aggregator.COUNT);
  }

  /** Tells whether the expression has a value for all values of the clause's variables. */
  public static boolean cannotFail(Expr root, Clause clause) {
    return Exprs.walk(root).allMatch(expr -> cannotFailItself(expr, clause));
  }

  private static boolean cannotFailItself(Expr expr, Clause clause) {
    if (expr instanceof Expr.Slot slot) {
      return clause.atoms().stream()
          .noneMatch(
              atom ->
                  atom instanceof Atom.Derive step
                      && step.nullable()
                      && step.result() == slot.index()
                      && !isTotal(step));
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case DIVIDE, REMAINDER, POWER, CONCATENATE, SHIFT_LEFT, SHIFT_RIGHT -> false;
        default -> true;
      };
    } else if (expr instanceof Expr.Convert convert) {
      return Comparison.isPlainNumber(convert.type())
          && Comparison.isPlainNumber(convert.operand().type());
    }
    return expr instanceof Expr.Unary
        || (expr instanceof Expr.Literal literal && literal.value() != null);
  }

  /** Rewrites each count that only has to be 0. */
  static Clause countsAsNegations(Clause clause) {
    for (Atom atom : clause.atoms()) {
      if (atom instanceof Atom.Derive count
          && count.operation() instanceof Question question
          && question.aggregator() == Aggregator.COUNT
          && !clause.head().contains(count.result())) {
        Clause rest = clause.without(count);
        for (Atom check : rest.atoms()) {
          if (requiresZero(check, count.result()) && !isRead(count.result(), rest.without(check))) {
            return countsAsNegations(negating(rest.without(check), count, question));
          }
        }
        if (Integer.valueOf(0).equals(clause.constants().get(count.result()))) {
          return countsAsNegations(negating(rest, count, question));
        }
      }
    }
    return clause;
  }

  private static boolean requiresZero(Atom check, int count) {
    Expr condition = conditionOf(check);
    Comparison comparison = condition == null ? null : Comparison.of(condition);
    return comparison != null
        && comparison
            .ceiling()
            .filter(
                most ->
                    most.most() == 0
                        && most.term() instanceof Expr.Slot slot
                        && slot.index() == count)
            .isPresent();
  }

  private static Clause negating(Clause rest, Atom.Derive count, Question question) {
    Atom negation =
        new Atom.Derive(
            Question.exists(question.source(), question.keyColumns()),
            count.inputs(),
            Conjunction.FALSE,
            false);
    return rest.plus(negation);
  }
}

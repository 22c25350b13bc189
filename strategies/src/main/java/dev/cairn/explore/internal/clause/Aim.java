package dev.cairn.explore.internal.clause;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One of the conditions that a goal or a constraint joins by "and". */
public record Aim(Formula formula, Expr condition) {
  /** A query with a constant key may have so many rows, or so large a sum. */
  public record Limit(Expr.Query query, long most) {
    public boolean forbidsEveryRow() {
      return most == 0 && query.aggregator() != Aggregator.SUM;
    }
  }

  public static List<Aim> allOf(List<Formula> formulas) {
    List<Aim> aims = new ArrayList<>();
    formulas.forEach(formula -> collect(formula, formula.expr(), true, aims));
    return aims;
  }

  private static void collect(Formula formula, Expr condition, boolean wanted, List<Aim> aims) {
    if (condition instanceof Expr.Unary not) {
      collect(formula, not.operand(), !wanted, aims);
    } else if (condition instanceof Expr.Binary both
        && both.operator() == (wanted ? Expr.BinaryOperator.AND : Expr.BinaryOperator.OR)) {
      collect(formula, both.left(), wanted, aims);
      collect(formula, both.right(), wanted, aims);
    } else {
      aims.add(
          new Aim(
              formula,
              wanted
                  ? condition
                  : new Expr.Unary(Expr.UnaryOperator.NOT, condition, Type.BOOLEAN)));
    }
  }

  /** Returns the limit that follows from the condition, if there is one. */
  public Optional<Limit> limit() {
    return limitIn(condition);
  }

  public static Optional<Limit> limitIn(Expr condition) {
    if (condition instanceof Expr.Unary not
        && not.operand() instanceof Expr.Query query
        && query.aggregator() == Aggregator.EXISTS) {
      return Optional.of(new Limit(query, 0)).filter(limit -> hasConstantKey(query));
    }
    return Optional.ofNullable(Comparison.of(condition))
        .flatMap(Comparison::ceiling)
        .filter(ceiling -> isTotal(ceiling.term()))
        .map(ceiling -> new Limit((Expr.Query) ceiling.term(), ceiling.most()));
  }

  /** Returns the query of which the condition allows no row, if there is one. */
  public Optional<Expr.Query> forbidden() {
    return limit().filter(Limit::forbidsEveryRow).map(Limit::query);
  }

  /** Tells whether the expression is a count or a sum with a constant key. */
  public static boolean isTotal(Expr expr) {
    return expr instanceof Expr.Query query
        && (query.aggregator() == Aggregator.COUNT || query.aggregator() == Aggregator.SUM)
        && hasConstantKey(query);
  }

  public static boolean hasConstantKey(Expr.Query query) {
    return query.operands().stream()
        .allMatch(operand -> operand instanceof Expr.Literal literal && literal.value() != null);
  }

  /** Returns the key of a query that {@link #hasConstantKey}. */
  public static List<Object> keyOf(Expr.Query query) {
    return query.operands().stream()
        .map(operand -> requireNonNull(((Expr.Literal) operand).value()))
        .toList();
  }
}

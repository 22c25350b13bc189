package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.clause.Comparison;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.table.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * By how much the comparisons in a forbidden pattern hold, summed over its matches and kept live.
 */
final class Excess {
  private Excess() {}

  static DoubleSupplier of(Expr.Query forbidden, Space space) {
    if (forbidden.aggregator() == Aggregator.SUM
        || !Clauses.of(space).unfolds(forbidden.source())) {
      return () -> 0;
    }
    List<Evaluator> sums = new ArrayList<>();
    for (Clause clause :
        Clauses.of(space).of(forbidden.source(), forbidden.keyColumns(), Aim.keyOf(forbidden))) {
      leastGap(clause, Clauses.of(space))
          .ifPresent(gap -> sums.add(sumOf(gap, clause, forbidden.source(), space.network())));
    }
    return () -> {
      double total = 0;
      for (Evaluator sum : sums) {
        total += space.network().values().toDouble(sum.evaluate(Cells.NO_CELLS));
      }
      return total;
    };
  }

  /** A match goes as soon as any one of its comparisons fails. */
  private static Optional<Expr> leastGap(Clause clause, Clauses clauses) {
    Clause constant = clause.keep(clauses::isConstant, List.of());
    return clause.atoms().stream()
        .filter(atom -> !constant.atoms().contains(atom))
        .flatMap(atom -> Stream.ofNullable(gapOf(atom)))
        .reduce((one, other) -> new Expr.Conditional(less(one, other), one, other, Type.DOUBLE));
  }

  private static @Nullable Expr gapOf(Atom atom) {
    Expr condition = Checks.conditionOf(atom);
    Comparison comparison = condition == null ? null : Comparison.of(condition);
    if (comparison == null || comparison.relation() == Comparison.Relation.EQUAL) {
      return null;
    }
    Expr left = asDouble(comparison.left());
    Expr right = asDouble(comparison.right());
    Expr gap = minus(right, left);
    return comparison.isOrder()
        ? gap
        : new Expr.Conditional(less(left, right), gap, minus(left, right), Type.DOUBLE);
  }

  private static Expr asDouble(Expr number) {
    return number.type().equals(Type.DOUBLE) ? number : new Expr.Convert(number, Type.DOUBLE);
  }

  private static Expr minus(Expr left, Expr right) {
    return new Expr.Binary(Expr.BinaryOperator.SUBTRACT, left, right, Type.DOUBLE);
  }

  private static Expr less(Expr left, Expr right) {
    return new Expr.Binary(Expr.BinaryOperator.LESS, left, right, Type.BOOLEAN);
  }

  private static Evaluator sumOf(Expr gap, Clause clause, Source forbidden, Network network) {
    int amount = clause.freshVariable();
    List<Integer> head = Stream.concat(clause.head().stream(), Stream.of(amount)).toList();
    List<Type> types =
        Stream.concat(forbidden.columnTypes().stream(), Stream.of(Type.DOUBLE)).toList();
    Conjunction body =
        new Conjunction(
            head, clause.plus(Checks.computing(gap, amount)).atoms(), clause.constants());
    Node rows =
        network.node(
            new Disjunction(forbidden.toString(), head.size(), Pattern.Hint.NONE, List.of(body)));
    return network.answer(
        new Question(
            Aggregator.SUM,
            network.standIn("excess of " + forbidden, types, rows, 1),
            List.of(),
            head.size() - 1));
  }
}

package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * How far the current state is from the goals: 0 when they hold. It counts forbidden matches and
 * the gaps in comparisons.
 */
public final class GoalDistance implements Guide {

  private final Network network;
  private final DoubleSupplier[] goals;

  public GoalDistance(Space space) {
    this(space, space.problem().goals());
  }

  /** Measures the distance from other conditions than the goals. */
  public GoalDistance(Space space, List<Formula> conditions) {
    network = space.network();
    goals =
        conditions.stream().map(goal -> distance(goal.expr(), true)).toArray(DoubleSupplier[]::new);
  }

  @Override
  public double remoteness() {
    double sum = 0;
    for (DoubleSupplier goal : goals) {
      sum += goal.getAsDouble();
    }
    return sum;
  }

  /** Returns how far the condition is from having the wanted value. */
  private DoubleSupplier distance(Expr condition, boolean wanted) {
    if (condition instanceof Expr.Unary not) {
      return distance(not.operand(), !wanted);
    }
    DoubleSupplier gap = () -> 1;
    if (condition instanceof Expr.Binary binary) {
      boolean isAnd = binary.operator() == Expr.BinaryOperator.AND;
      if (isAnd || binary.operator() == Expr.BinaryOperator.OR) {
        DoubleSupplier left = distance(binary.left(), wanted);
        DoubleSupplier right = distance(binary.right(), wanted);
        return isAnd == wanted
            ? () -> left.getAsDouble() + right.getAsDouble()
            : () -> Math.min(left.getAsDouble(), right.getAsDouble());
      } else if (binary.left().type() instanceof Type.Data data
          && Number.class.isAssignableFrom(data.javaClass())) {
        gap = difference(binary.left(), binary.right());
      }
    } else if (condition instanceof Expr.Query query
        && query.aggregator() == Aggregator.EXISTS
        && !wanted) {
      gap =
          difference(
              new Expr.Query(
                  Aggregator.COUNT,
                  query.source(),
                  query.keyColumns(),
                  query.operands(),
                  -1,
                  Type.INT),
              new Expr.Literal(0, Type.INT));
    }
    return unless(network.compile(condition), Cells.ofBoolean(wanted), gap);
  }

  private DoubleSupplier difference(Expr left, Expr right) {
    Evaluator one = network.compile(left);
    Evaluator other = network.compile(right);
    return () ->
        Math.abs(
            network.values().toDouble(one.evaluate(Cells.NO_CELLS))
                - network.values().toDouble(other.evaluate(Cells.NO_CELLS)));
  }

  private static DoubleSupplier unless(Evaluator condition, long wanted, DoubleSupplier gap) {
    return () -> {
      try {
        if (condition.evaluate(Cells.NO_CELLS) == wanted) {
          return 0;
        }
        double size = gap.getAsDouble();
        // A strict comparison of equal numbers fails with no gap.
        return size > 0 && Double.isFinite(size) ? size : 0.5;
      } catch (RuntimeException undefined) {
        // Another part of the goal may guard this one; if not, the judge reports it.
        return 1;
      }
    };
  }
}

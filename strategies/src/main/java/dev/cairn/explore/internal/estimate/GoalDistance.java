package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How far the present state is from some conditions: 0 when they hold. It counts forbidden matches,
 * and the amounts by which comparisons fail, in the conditions and in the patterns that they
 * forbid.
 */
public final class GoalDistance implements Guide {
  /** A strict comparison of equal numbers fails with no gap. */
  private static final double LEAST_GAP = 0.5;

  /** For a part that has no value. Another part may guard it; if not, the judge reports it. */
  private static final double UNDEFINED = 1;

  private final Space space;
  private final List<Formula> conditions;
  private DoubleSupplier @Nullable [] parts;

  private record Both(GoalDistance goals, GoalDistance constraints) {
    Both(Space space) {
      this(
          new GoalDistance(space, space.problem().goals()),
          new GoalDistance(space, space.problem().constraints()));
    }
  }

  private GoalDistance(Space space, List<Formula> conditions) {
    this.space = space;
    this.conditions = conditions;
  }

  public static Guide toGoals(Space space) {
    return space.lastingAttachment(Both.class, Both::new).goals();
  }

  public static Guide toConstraints(Space space) {
    return space.lastingAttachment(Both.class, Both::new).constraints();
  }

  @Override
  public double remoteness() {
    if (parts == null) {
      parts =
          conditions.stream()
              .map(formula -> distance(formula.expr(), true))
              .toArray(DoubleSupplier[]::new);
    }
    double sum = 0;
    for (DoubleSupplier part : parts) {
      sum += part.getAsDouble();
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
    Optional<Expr.Query> limited =
        Aim.limitIn(
                wanted
                    ? condition
                    : new Expr.Unary(Expr.UnaryOperator.NOT, condition, Type.BOOLEAN))
            .map(Aim.Limit::query);
    return unless(
        condition,
        Cells.ofBoolean(wanted),
        gap,
        limited.map(query -> Excess.of(query, space)).orElse(() -> 0));
  }

  private DoubleSupplier difference(Expr left, Expr right) {
    Evaluator one = space.network().compile(left);
    Evaluator other = space.network().compile(right);
    Values values = space.network().values();
    return () -> {
      long first = one.evaluate(Cells.NO_CELLS);
      long second = other.evaluate(Cells.NO_CELLS);
      return first == Cells.NONE || second == Cells.NONE
          ? UNDEFINED
          : Math.abs(values.toDouble(first) - values.toDouble(second));
    };
  }

  private DoubleSupplier unless(
      Expr condition, long wanted, DoubleSupplier gap, DoubleSupplier excess) {
    Evaluator test = space.network().compile(condition);
    return () -> {
      try {
        if (test.evaluate(Cells.NO_CELLS) == wanted) {
          return 0;
        }
        double size = gap.getAsDouble() + excess.getAsDouble();
        return size > 0 && Double.isFinite(size) ? size : LEAST_GAP;
      } catch (UndefinedValueException undefined) {
        return UNDEFINED;
      }
    };
  }
}

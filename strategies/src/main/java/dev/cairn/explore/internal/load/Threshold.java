package dev.cairn.explore.internal.load;

import static java.util.Objects.requireNonNull;

import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.clause.Comparison;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Type;

/**
 * Finds the level of a meter above which a condition holds, by bisection on the condition itself.
 * So it need not solve for the meter, and rounds as the condition does.
 */
final class Threshold {
  /** Doubles hold every whole number up to here. */
  static final double LARGEST_EXACT = 0x1p53;

  private static final int HALVINGS_OF_A_FRACTION = 60;

  private final Expr condition;
  private final Meter meter;
  private final Clauses clauses;
  private final Values values;
  private final Evaluator test;

  Threshold(Expr condition, Meter meter, Clauses clauses, Values values) {
    this.condition = condition;
    this.meter = meter;
    this.clauses = clauses;
    this.values = values;
    test = clauses.compile(condition);
  }

  /**
   * Returns the highest level in a range at which the condition does not hold, and infinity if it
   * does not hold at the top or holds throughout. Levels are the meter's values times its sign.
   *
   * @param frame has the values of the condition's other variables
   */
  double highestFree(long[] frame, double lowest, double highest) {
    double free = lowest;
    double taken =
        Math.min(highest, meter.type().equals(Type.INT) ? Integer.MAX_VALUE : Double.MAX_VALUE);
    if (!holdsAt(taken, frame) || holdsAt(free, frame)) {
      return Double.POSITIVE_INFINITY;
    }
    boolean isWhole = Comparison.isWhole(meter.type());
    for (int halvings = 0;
        halvings < HALVINGS_OF_A_FRACTION && (!isWhole || taken - free > 1);
        halvings++) {
      double middle = free + (isWhole ? Math.floor((taken - free) / 2) : (taken - free) / 2);
      if (holdsAt(middle, frame)) {
        taken = middle;
      } else {
        free = middle;
      }
    }
    return free;
  }

  private boolean holdsAt(double level, long[] frame) {
    double value = meter.sign() * level;
    if (Comparison.isWhole(meter.type())) {
      frame[meter.variable()] =
          meter.type().equals(Type.INT) ? Cells.ofInt((int) value) : values.ofLong((long) value);
    } else {
      frame[meter.variable()] =
          meter.type().equals(Type.DOUBLE) ? Cells.ofDouble(value) : Cells.ofFloat((float) value);
    }
    return test.evaluate(frame) == Cells.TRUE;
  }

  /** Tells whether the condition changes at most once as the level goes from 0 to the given one. */
  boolean changesOnce(long[] frame, double highest) {
    Comparison comparison = requireNonNull(Comparison.of(condition));
    Expr side = hasMeter(comparison.left()) ? comparison.left() : comparison.right();
    return highest < LARGEST_EXACT
        && Exprs.walk(condition).filter(this::isMeter).count() == 1
        && largestOf(side, frame, highest) < Double.POSITIVE_INFINITY;
  }

  /** Returns a bound on the size of a monotone term, and infinity for one that may wrap or turn. */
  private double largestOf(Expr term, long[] frame, double highest) {
    double largest = Double.POSITIVE_INFINITY;
    if (!Comparison.isPlainNumber(term.type())) {
      return largest;
    } else if (!hasMeter(term)) {
      long cell = clauses.compile(term).evaluate(frame);
      return cell == Cells.NONE ? largest : Math.abs(values.toDouble(cell));
    } else if (isMeter(term)) {
      largest = highest;
    } else if (term instanceof Expr.Unary || term instanceof Expr.Convert) {
      largest = largestOf(term.operands().get(0), frame, highest);
    } else if (term instanceof Expr.Binary binary) {
      double left = largestOf(binary.left(), frame, highest);
      double right = largestOf(binary.right(), frame, highest);
      largest =
          switch (binary.operator()) {
            case ADD, SUBTRACT -> left + right;
            case MULTIPLY -> left * right;
            case DIVIDE -> hasMeter(binary.left()) ? left / right : largest;
            default -> largest;
          };
    }
    // The margins cover the rounding of this very estimate.
    double most =
        term.type().equals(Type.INT)
            ? Integer.MAX_VALUE
            : term.type().equals(Type.LONG) ? Long.MAX_VALUE / 2.0 : Float.MAX_VALUE / 2;
    return largest <= most ? largest : Double.POSITIVE_INFINITY;
  }

  private boolean hasMeter(Expr expr) {
    return Exprs.walk(expr).anyMatch(this::isMeter);
  }

  private boolean isMeter(Expr expr) {
    return expr instanceof Expr.Slot slot && slot.index() == meter.variable();
  }
}

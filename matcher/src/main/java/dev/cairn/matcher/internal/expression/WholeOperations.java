package dev.cairn.matcher.internal.expression;

import dev.cairn.matcher.internal.pattern.Expr;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;

/** The operators on Integer and Long. They wrap as Java's do, and the first time they say so. */
final class WholeOperations {
  private final Consumer<String> wraps;
  private boolean hasWrapped;

  WholeOperations(Consumer<String> wraps) {
    this.wraps = wraps;
  }

  IntBinaryOperator onInts(Expr.BinaryOperator operator) {
    return switch (operator) {
      case ADD -> (a, b) -> toInt((long) a + b, a, "+", b);
      case SUBTRACT -> (a, b) -> toInt((long) a - b, a, "-", b);
      case MULTIPLY -> (a, b) -> toInt((long) a * b, a, "*", b);
      case DIVIDE -> (a, b) -> toInt(a / divisor(b), a, "/", b);
      case REMAINDER -> (a, b) -> a % (int) divisor(b);
      case SHIFT_LEFT -> (a, b) -> noted(a << b, shiftsOut(a, b, Integer.SIZE), a, "<<", b);
      case SHIFT_RIGHT -> (a, b) -> a >> b;
      default -> throw Operations.undefined(operator);
    };
  }

  LongBinaryOperator onLongs(Expr.BinaryOperator operator) {
    return switch (operator) {
      case ADD -> (a, b) -> noted(a + b, ((a ^ (a + b)) & (b ^ (a + b))) < 0, a, "+", b);
      case SUBTRACT -> (a, b) -> noted(a - b, ((a ^ b) & (a ^ (a - b))) < 0, a, "-", b);
      case MULTIPLY -> (a, b) -> noted(a * b, Math.multiplyHigh(a, b) != (a * b) >> 63, a, "*", b);
      case DIVIDE -> (a, b) -> noted(a / divisor(b), a == Long.MIN_VALUE && b == -1, a, "/", b);
      case REMAINDER -> (a, b) -> a % divisor(b);
      case SHIFT_LEFT -> (a, b) -> noted(a << b, shiftsOut(a, b, Long.SIZE), a, "<<", b);
      case SHIFT_RIGHT -> (a, b) -> a >> b;
      default -> throw Operations.undefined(operator);
    };
  }

  int negate(int value) {
    return toInt(-(long) value, 0, "-", value);
  }

  long negate(long value) {
    return noted(-value, value == Long.MIN_VALUE, 0, "-", value);
  }

  /** Notes that a conversion met a value outside the range of its target. */
  void narrowed(Object value, Object result) {
    if (!hasWrapped) {
      report(value + " as " + result.getClass().getSimpleName(), result);
    }
  }

  private int toInt(long exact, int left, String symbol, int right) {
    return noted((int) exact, (int) exact != exact, left, symbol, right);
  }

  private int noted(int result, boolean wrapped, int left, String symbol, int right) {
    return (int) noted((long) result, wrapped, left, symbol, right);
  }

  private long noted(long result, boolean wrapped, long left, String symbol, long right) {
    if (wrapped && !hasWrapped) {
      report(left + " " + symbol + " " + right, result);
    }
    return result;
  }

  private void report(String operation, Object result) {
    hasWrapped = true;
    wraps.accept(operation + " gave " + result);
  }

  private static boolean shiftsOut(long value, long distance, int bits) {
    int spare = Long.numberOfLeadingZeros(value < 0 ? ~value : value) - (Long.SIZE - bits);
    return value != 0 && distance >= spare;
  }

  private static long divisor(long value) {
    if (value == 0) {
      throw new UndefinedValueException("division by zero");
    }
    return value;
  }
}

package dev.cairn.matcher.internal.expression;

import dev.cairn.matcher.internal.limit.ValueSizes;
import dev.cairn.matcher.internal.pattern.Expr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.DoubleBinaryOperator;

/** What each arithmetic operator does on floating-point and big numbers. */
final class Operations {
  private Operations() {}

  static DoubleBinaryOperator onDoubles(Expr.BinaryOperator operator) {
    return switch (operator) {
      case ADD -> (a, b) -> a + b;
      case SUBTRACT -> (a, b) -> a - b;
      case MULTIPLY -> (a, b) -> a * b;
      case DIVIDE -> (a, b) -> a / b;
      case REMAINDER -> (a, b) -> a % b;
      case POWER -> StrictMath::pow;
      default -> throw undefined(operator);
    };
  }

  /** Takes two BigIntegers or two BigDecimals. */
  static Object onBig(Expr.BinaryOperator operator, Object left, Object right) {
    if (operator == Expr.BinaryOperator.POWER) {
      ValueSizes.checkCall(left, "pow", ((Number) right).intValue());
    }
    try {
      return ValueSizes.checked(calculate(operator, left, right));
    } catch (ArithmeticException undefined) {
      throw new UndefinedValueException(undefined);
    }
  }

  private static Object calculate(Expr.BinaryOperator operator, Object left, Object right) {
    if (left instanceof BigInteger a) {
      BigInteger b = (BigInteger) right;
      return switch (operator) {
        case ADD -> a.add(b);
        case SUBTRACT -> a.subtract(b);
        case MULTIPLY -> a.multiply(b);
        case DIVIDE -> a.divide(b);
        case REMAINDER -> a.remainder(b);
        case POWER -> a.pow(b.intValueExact());
        default -> throw undefined(operator);
      };
    }
    BigDecimal a = (BigDecimal) left;
    BigDecimal b = (BigDecimal) right;
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> a.divide(b, MathContext.DECIMAL128);
      case REMAINDER -> a.remainder(b);
      case POWER -> a.pow(b.intValueExact());
      default -> throw undefined(operator);
    };
  }

  static IllegalStateException undefined(Expr.BinaryOperator operator) {
    return new IllegalStateException(operator + " is not defined on this kind of number");
  }
}

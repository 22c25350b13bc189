package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The two operators on big numbers to which Xbase, and so a {@code .vql} file, gives its own
 * meaning.
 */
enum XbaseNumbers implements Expr.JavaFunction {
  /** {@code %} on BigInteger is never negative. */
  MODULO,
  /** {@code ==} on BigDecimal also compares the scale. */
  EQUALS;

  /** Returns the operation as Xbase means it. */
  static Expr reread(Expr.Binary operation) {
    boolean decimals =
        operation.operands().stream()
            .allMatch(
                operand ->
                    !(operand instanceof Expr.Convert)
                        && operand.type().equals(new Type.Data(BigDecimal.class)));
    Expr equal = new Expr.Invoke(EQUALS, operation.operands(), Type.BOOLEAN);
    return switch (operation.operator()) {
      case REMAINDER ->
          operation.type().equals(new Type.Data(BigInteger.class))
              ? new Expr.Invoke(MODULO, operation.operands(), operation.type())
              : operation;
      case EQUAL -> decimals ? equal : operation;
      case NOT_EQUAL ->
          decimals ? new Expr.Unary(Expr.UnaryOperator.NOT, equal, Type.BOOLEAN) : operation;
      default -> operation;
    };
  }

  @Override
  public Object apply(@Nullable Object[] arguments) {
    if (this == EQUALS) {
      return Objects.equals(arguments[0], arguments[1]);
    } else if (arguments[0] instanceof BigInteger value
        && arguments[1] instanceof BigInteger modulus) {
      return value.mod(modulus);
    }
    throw new IllegalArgumentException("cannot calculate or compare with null");
  }
}

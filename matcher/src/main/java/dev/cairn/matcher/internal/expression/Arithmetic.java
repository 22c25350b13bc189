package dev.cairn.matcher.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;

/** Compiles arithmetic. Intermediate longs stay out of cells, where wide ones would be interned. */
final class Arithmetic {
  private static final Type FLOAT = new Type.Data(Float.class);

  private final Function<Expr, Evaluator> compiler;
  private final Values values;
  private final WholeOperations whole;

  Arithmetic(Function<Expr, Evaluator> compiler, Values values, WholeOperations whole) {
    this.whole = whole;
    this.compiler = compiler;
    this.values = values;
  }

  /** Returns the cell, which must not be null. */
  static long operand(long cell) {
    if (cell == Cells.NONE) {
      throw new UndefinedValueException("cannot calculate or compare with null");
    }
    return cell;
  }

  /** Returns whether the expression is an operation that gives a number, and so never null. */
  static boolean isOperation(Expr expr) {
    return expr instanceof Expr.Unary
        || (expr instanceof Expr.Binary binary && binary.operator() != Expr.BinaryOperator.OR_ELSE);
  }

  Evaluator binary(Expr.Binary binary) {
    Type type = binary.type();
    if (type.equals(Type.LONG)) {
      return packed(rawLong(binary));
    }
    Evaluator left = compiler.apply(binary.left());
    Evaluator right = compiler.apply(binary.right());
    if (type.equals(Type.INT)) {
      IntBinaryOperator operation = whole.onInts(binary.operator());
      return frame -> Cells.ofInt(operation.applyAsInt(toInt(left, frame), toInt(right, frame)));
    } else if (type.equals(Type.DOUBLE)) {
      DoubleBinaryOperator operation = Operations.onDoubles(binary.operator());
      return frame ->
          Cells.ofDouble(operation.applyAsDouble(toDouble(left, frame), toDouble(right, frame)));
    } else if (type.equals(FLOAT)) {
      // A double is wide enough that rounding its result gives exactly the float operation's.
      DoubleBinaryOperator operation = Operations.onDoubles(binary.operator());
      return frame ->
          Cells.ofFloat(
              (float) operation.applyAsDouble(toDouble(left, frame), toDouble(right, frame)));
    }
    Expr.BinaryOperator operator = binary.operator();
    return frame ->
        values.encodeData(Operations.onBig(operator, decode(left, frame), decode(right, frame)));
  }

  Evaluator negate(Expr.Unary unary) {
    Type type = unary.type();
    if (type.equals(Type.LONG)) {
      return packed(rawLong(unary));
    }
    Evaluator operand = compiler.apply(unary.operand());
    if (type.equals(Type.INT)) {
      return frame -> Cells.ofInt(whole.negate(toInt(operand, frame)));
    } else if (type.equals(Type.DOUBLE)) {
      return frame -> Cells.ofDouble(-toDouble(operand, frame));
    } else if (type.equals(FLOAT)) {
      return frame -> Cells.ofFloat((float) -toDouble(operand, frame));
    }
    return frame -> {
      Object value = decode(operand, frame);
      return values.encodeData(
          value instanceof BigInteger big ? big.negate() : ((BigDecimal) value).negate());
    };
  }

  /** Compiles an expression of type Long to its plain value. */
  ToLongFunction<long[]> rawLong(Expr expr) {
    if (expr instanceof Expr.Literal literal && literal.value() instanceof Long boxed) {
      long constant = boxed;
      return frame -> constant;
    } else if (expr instanceof Expr.Unary unary) {
      ToLongFunction<long[]> operand = rawLong(unary.operand());
      return frame -> whole.negate(operand.applyAsLong(frame));
    } else if (expr instanceof Expr.Binary binary && isOperation(binary)) {
      ToLongFunction<long[]> left = rawLong(binary.left());
      ToLongFunction<long[]> right = rawLong(binary.right());
      LongBinaryOperator operation = whole.onLongs(binary.operator());
      return frame -> operation.applyAsLong(left.applyAsLong(frame), right.applyAsLong(frame));
    }
    Evaluator cell = compiler.apply(expr);
    return frame -> values.toLong(operand(cell.evaluate(frame)));
  }

  /** Evaluates a Double or a Float. */
  static double toDouble(Evaluator evaluator, long[] frame) {
    return floating(operand(evaluator.evaluate(frame)));
  }

  /** Reads the cell of a Double or a Float. */
  static double floating(long cell) {
    return Cells.tag(cell) == Cells.FLOAT ? Cells.toFloat(cell) : Cells.toDouble(cell);
  }

  Object decode(Evaluator evaluator, long[] frame) {
    return requireNonNull(values.decode(operand(evaluator.evaluate(frame))));
  }

  private static int toInt(Evaluator evaluator, long[] frame) {
    return Cells.toInt(operand(evaluator.evaluate(frame)));
  }

  private Evaluator packed(ToLongFunction<long[]> raw) {
    return frame -> values.ofLong(raw.applyAsLong(frame));
  }
}

package dev.cairn.matcher.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.eclipse.emf.common.util.Enumerator;

/** Compiles comparisons. Equality accepts null; order does not. */
final class Comparisons {
  private static final Type FLOAT = new Type.Data(Float.class);
  private static final Type BIG_DECIMAL = new Type.Data(BigDecimal.class);

  private final Function<Expr, Evaluator> compiler;
  private final Arithmetic arithmetic;
  private final Values values;

  Comparisons(Function<Expr, Evaluator> compiler, Arithmetic arithmetic, Values values) {
    this.compiler = compiler;
    this.arithmetic = arithmetic;
    this.values = values;
  }

  Evaluator equality(Expr.Binary binary, boolean wanted) {
    Type type =
        binary.left().type().equals(binary.right().type()) ? binary.left().type() : Type.ANY;
    if (type.equals(Type.LONG)
        && (Arithmetic.isOperation(binary.left()) || Arithmetic.isOperation(binary.right()))) {
      return longEquality(binary, wanted);
    }
    Evaluator left = compiler.apply(binary.left());
    Evaluator right = compiler.apply(binary.right());
    if (!isFloating(type) && !type.equals(BIG_DECIMAL)) {
      return frame -> Cells.ofBoolean((left.evaluate(frame) == right.evaluate(frame)) == wanted);
    }
    return frame ->
        Cells.ofBoolean(sameNumber(left.evaluate(frame), right.evaluate(frame)) == wanted);
  }

  Evaluator order(Expr.Binary binary) {
    Expr.BinaryOperator operator = binary.operator();
    boolean less =
        operator == Expr.BinaryOperator.LESS || operator == Expr.BinaryOperator.LESS_OR_EQUAL;
    boolean orEqual =
        operator != Expr.BinaryOperator.LESS && operator != Expr.BinaryOperator.GREATER;
    long below = Cells.ofBoolean(less);
    long same = Cells.ofBoolean(orEqual);
    long above = Cells.ofBoolean(!less);
    Type type = binary.left().type();
    if (isFloating(type)) {
      Evaluator left = compiler.apply(binary.left());
      Evaluator right = compiler.apply(binary.right());
      return frame -> {
        double a = Arithmetic.toDouble(left, frame);
        double b = Arithmetic.toDouble(right, frame);
        if (a == b) {
          return same;
        }
        return a < b ? below : a > b ? above : Cells.FALSE;
      };
    }
    ToIntFunction<long[]> sign = sign(binary, type);
    return frame -> {
      int order = sign.applyAsInt(frame);
      return order < 0 ? below : order > 0 ? above : same;
    };
  }

  private ToIntFunction<long[]> sign(Expr.Binary binary, Type type) {
    if (type.equals(Type.LONG)) {
      ToLongFunction<long[]> left = arithmetic.rawLong(binary.left());
      ToLongFunction<long[]> right = arithmetic.rawLong(binary.right());
      return frame -> Long.compare(left.applyAsLong(frame), right.applyAsLong(frame));
    }
    Evaluator left = compiler.apply(binary.left());
    Evaluator right = compiler.apply(binary.right());
    if (type.equals(Type.INT) || type.equals(Type.BOOLEAN)) {
      return frame ->
          Long.compare(
              Arithmetic.operand(left.evaluate(frame)), Arithmetic.operand(right.evaluate(frame)));
    }
    return frame -> compare(arithmetic.decode(left, frame), arithmetic.decode(right, frame));
  }

  private Evaluator longEquality(Expr.Binary binary, boolean wanted) {
    boolean leftIsOperation = Arithmetic.isOperation(binary.left());
    ToLongFunction<long[]> computed =
        arithmetic.rawLong(leftIsOperation ? binary.left() : binary.right());
    Expr other = leftIsOperation ? binary.right() : binary.left();
    if (Arithmetic.isOperation(other)) {
      ToLongFunction<long[]> second = arithmetic.rawLong(other);
      return frame ->
          Cells.ofBoolean((computed.applyAsLong(frame) == second.applyAsLong(frame)) == wanted);
    }
    Evaluator nullable = compiler.apply(other);
    return frame -> {
      long value = computed.applyAsLong(frame);
      long cell = nullable.evaluate(frame);
      return Cells.ofBoolean((cell != Cells.NONE && values.toLong(cell) == value) == wanted);
    };
  }

  private boolean sameNumber(long a, long b) {
    if (a == Cells.NONE || b == Cells.NONE) {
      return a == b;
    } else if (Cells.tag(a) == Cells.INTERNED) {
      return compare(requireNonNull(values.decode(a)), requireNonNull(values.decode(b))) == 0;
    }
    return Arithmetic.floating(a) == Arithmetic.floating(b);
  }

  private static boolean isFloating(Type type) {
    return type.equals(Type.DOUBLE) || type.equals(FLOAT);
  }

  @SuppressWarnings("unchecked") // The checker has seen that both are comparable.
  private static int compare(Object a, Object b) {
    if (a instanceof Enumerator first && b instanceof Enumerator second) {
      return Integer.compare(first.getValue(), second.getValue());
    }
    try {
      return ((Comparable<Object>) a).compareTo(b);
    } catch (ClassCastException unlike) {
      throw new UndefinedValueException("cannot order " + a + " and " + b);
    }
  }
}

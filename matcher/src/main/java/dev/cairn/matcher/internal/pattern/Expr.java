package dev.cairn.matcher.internal.pattern;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A typed expression. Equal expressions compute the same, so they carry no position. */
public sealed interface Expr {
  Type type();

  /** Returns the direct subexpressions. */
  default List<Expr> operands() {
    return List.of();
  }

  /** What a {@link Unary} does. */
  enum UnaryOperator {
    NOT,
    NEGATE
  }

  /** What a {@link Binary} does. */
  enum BinaryOperator {
    OR,
    AND,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    POWER,
    CONCATENATE,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    OR_ELSE
  }

  /** A constant; a {@code param} becomes one. */
  record Literal(@Nullable Object value, Type type) implements Expr {}

  /** The value in a slot of the frame. */
  record Slot(int index, Type type) implements Expr {}

  record Unary(UnaryOperator operator, Expr operand, Type type) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** Numeric operands have been converted to one type. */
  record Binary(BinaryOperator operator, Expr left, Expr right, Type type) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, Type type) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, whenTrue, whenFalse);
    }
  }

  /** A numeric conversion or a checked cast. */
  record Convert(Expr operand, Type type) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  record InstanceOf(Expr operand, Type tested) implements Expr {
    @Override
    public Type type() {
      return Type.BOOLEAN;
    }

    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** Java code that {@link Invoke} runs. Equal functions compute the same. */
  interface JavaFunction {
    @Nullable Object apply(@Nullable Object[] arguments);
  }

  /** Calls Java code. The receiver of an instance method is the first operand. */
  record Invoke(JavaFunction function, List<Expr> operands, Type type) implements Expr {}

  /** Reads a single-valued feature. Only outside patterns, where constraints do this. */
  record FeatureRead(Expr object, EStructuralFeature feature) implements Expr {
    @Override
    public Type type() {
      return Type.of(feature.getEType());
    }

    @Override
    public List<Expr> operands() {
      return List.of(object);
    }
  }

  /**
   * Aggregates the rows that have the operands in the key columns. Only outside patterns.
   *
   * @param keyColumns ascending
   * @param column the aggregated column, or -1
   */
  record Query(
      Aggregator aggregator,
      Source source,
      List<Integer> keyColumns,
      List<Expr> operands,
      int column,
      Type type)
      implements Expr {}

  /**
   * Calls Java code with the whole model, of which it may read anything. Only as a whole goal,
   * constraint, objective, probe or heuristic.
   *
   * @param readsOrder whether its result may depend on the order of lists
   */
  record OfModel(Function<Notifier, Object> function, Type type, boolean readsOrder)
      implements Expr {}

  /** A name that the model does not use. Only in actions. */
  record Fresh(Expr prefix) implements Expr {
    @Override
    public Type type() {
      return Type.STRING;
    }

    @Override
    public List<Expr> operands() {
      return List.of(prefix);
    }
  }
}

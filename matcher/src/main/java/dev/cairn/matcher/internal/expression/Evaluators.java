package dev.cairn.matcher.internal.expression;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.limit.ValueSizes;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Compiles expressions into closures over cells. */
public final class Evaluators {
  private final Environment environment;
  private final Values values;
  private final Arithmetic arithmetic;
  private final Comparisons comparisons;
  private final Casts casts;

  private Evaluators(Environment environment, WholeOperations whole) {
    this.environment = environment;
    values = environment.values();
    arithmetic = new Arithmetic(this::cell, values, whole);
    comparisons = new Comparisons(this::cell, arithmetic, values);
    casts = new Casts(environment, whole);
  }

  /**
   * Returns an evaluator whose frame holds the cells of the expression's slots.
   *
   * @param wraps hears of the first operation whose result does not fit its type
   */
  public static Evaluator compile(Expr expr, Environment environment, Consumer<String> wraps) {
    return new Evaluators(environment, new WholeOperations(wraps)).cell(expr);
  }

  private Evaluator cell(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      long constant = values.encode(literal.value());
      return frame -> constant;
    } else if (expr instanceof Expr.Slot slot) {
      int index = slot.index();
      return frame -> frame[index];
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Unary unary) {
      return unary(unary);
    } else if (expr instanceof Expr.Conditional choice) {
      Evaluator condition = cell(choice.condition());
      Evaluator whenTrue = cell(choice.whenTrue());
      Evaluator whenFalse = cell(choice.whenFalse());
      return frame -> (holds(condition, frame) ? whenTrue : whenFalse).evaluate(frame);
    } else if (expr instanceof Expr.Convert convert) {
      return casts.convert(cell(convert.operand()), convert.operand().type(), convert.type());
    } else if (expr instanceof Expr.InstanceOf test) {
      Evaluator operand = cell(test.operand());
      LongPredicate isInstance = casts.instanceTest(test.tested());
      return frame -> Cells.ofBoolean(isInstance.test(operand.evaluate(frame)));
    } else if (expr instanceof Expr.FeatureRead read) {
      return read(read);
    } else if (expr instanceof Expr.Query query) {
      return query(query);
    } else if (expr instanceof Expr.OfModel call) {
      return environment.model().evaluatorOf(call);
    } else if (expr instanceof Expr.Fresh fresh) {
      Evaluator prefix = cell(fresh.prefix());
      LongUnaryOperator names = environment.freshNames();
      return frame ->
          names.applyAsLong(present(prefix.evaluate(frame), "the prefix of fresh(..) is null"));
    }
    return invoke((Expr.Invoke) expr);
  }

  private Evaluator unary(Expr.Unary unary) {
    if (unary.operator() == Expr.UnaryOperator.NEGATE) {
      return arithmetic.negate(unary);
    }
    Evaluator operand = cell(unary.operand());
    return frame -> Cells.ofBoolean(!holds(operand, frame));
  }

  private Evaluator binary(Expr.Binary binary) {
    return switch (binary.operator()) {
      case OR, AND, OR_ELSE -> shortCircuit(binary);
      case CONCATENATE -> concatenate(cell(binary.left()), cell(binary.right()));
      case EQUAL -> comparisons.equality(binary, true);
      case NOT_EQUAL -> comparisons.equality(binary, false);
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> comparisons.order(binary);
      default -> arithmetic.binary(binary);
    };
  }

  private Evaluator shortCircuit(Expr.Binary binary) {
    Evaluator left = cell(binary.left());
    Evaluator right = cell(binary.right());
    return switch (binary.operator()) {
      case OR -> frame -> Cells.ofBoolean(holds(left, frame) || holds(right, frame));
      case AND -> frame -> Cells.ofBoolean(holds(left, frame) && holds(right, frame));
      default ->
          frame -> {
            long first = left.evaluate(frame);
            return first == Cells.NONE ? right.evaluate(frame) : first;
          };
    };
  }

  private Evaluator concatenate(Evaluator left, Evaluator right) {
    return frame ->
        values.encodeData(
            ValueSizes.checked(
                ValueSizes.textOf(values.decode(left.evaluate(frame)))
                    + ValueSizes.textOf(values.decode(right.evaluate(frame)))));
  }

  private Evaluator read(Expr.FeatureRead read) {
    Evaluator object = cell(read.object());
    LongUnaryOperator reader = environment.reader(read.feature());
    String complaint = "cannot read '" + read.feature().getName() + "' of null";
    return frame -> reader.applyAsLong(present(object.evaluate(frame), complaint));
  }

  private Evaluator query(Expr.Query query) {
    Evaluator[] operands = cells(query.operands());
    Evaluator aggregate = environment.query(query);
    long[] key = new long[operands.length];
    return frame -> {
      for (int i = 0; i < key.length; i++) {
        key[i] = operands[i].evaluate(frame);
      }
      return aggregate.evaluate(key);
    };
  }

  private Evaluator invoke(Expr.Invoke call) {
    Evaluator[] operands = cells(call.operands());
    Expr.JavaFunction function = call.function();
    return frame -> {
      @Nullable Object[] arguments = new Object[operands.length];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = values.decode(operands[i].evaluate(frame));
      }
      return values.encode(call(function, arguments));
    };
  }

  private static @Nullable Object call(Expr.JavaFunction function, @Nullable Object[] arguments) {
    try {
      return function.apply(arguments);
    } catch (TooLargeException tooLarge) {
      throw tooLarge;
    } catch (RuntimeException fromJavaCode) {
      throw new UndefinedValueException(fromJavaCode);
    }
  }

  private Evaluator[] cells(List<Expr> exprs) {
    Evaluator[] evaluators = new Evaluator[exprs.size()];
    for (int i = 0; i < evaluators.length; i++) {
      evaluators[i] = cell(exprs.get(i));
    }
    return evaluators;
  }

  private static boolean holds(Evaluator condition, long[] frame) {
    return present(condition.evaluate(frame), "expected true or false but found null")
        == Cells.TRUE;
  }

  private static long present(long cell, String complaint) {
    if (cell == Cells.NONE) {
      throw new UndefinedValueException(complaint);
    }
    return cell;
  }
}

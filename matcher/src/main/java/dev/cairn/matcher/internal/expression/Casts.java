package dev.cairn.matcher.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Type;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;

/** Compiles type tests and conversions. Null converts to null, and is an instance of nothing. */
final class Casts {
  private static final Set<Class<?>> NUMERIC =
      Set.of(
          Byte.class,
          Short.class,
          Character.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class);

  private final Environment environment;
  private final Values values;
  private final WholeOperations operations;

  Casts(Environment environment, WholeOperations operations) {
    this.operations = operations;
    this.environment = environment;
    values = environment.values();
  }

  LongPredicate instanceTest(Type type) {
    if (type instanceof Type.Model model) {
      LongPredicate isInstance =
          model.eClass() == EcorePackage.Literals.EOBJECT
              ? cell -> true
              : environment.instanceTest(model.eClass());
      return cell -> Cells.isObject(cell) && isInstance.test(cell);
    } else if (type instanceof Type.Enumeration enumeration) {
      LongSet literals = new LongOpenHashSet();
      for (EEnumLiteral literal : enumeration.eEnum().getELiterals()) {
        literals.add(values.encodeData(literal.getInstance()));
      }
      return literals::contains;
    }
    Class<?> javaClass = ((Type.Data) type).javaClass();
    boolean takesObjects = javaClass.isAssignableFrom(EObject.class);
    return cell -> Cells.isObject(cell) ? takesObjects : javaClass.isInstance(values.decode(cell));
  }

  Evaluator convert(Evaluator operand, Type from, Type to) {
    LongUnaryOperator conversion =
        isNumeric(from) && isNumeric(to) ? numeric(from, (Type.Data) to) : checked(to);
    return frame -> {
      long cell = operand.evaluate(frame);
      return cell == Cells.NONE ? cell : conversion.applyAsLong(cell);
    };
  }

  private LongUnaryOperator checked(Type type) {
    LongPredicate isInstance = instanceTest(type);
    return cell -> {
      if (!isInstance.test(cell)) {
        Object found = Cells.isObject(cell) ? "the object" : values.decode(cell);
        throw new UndefinedValueException("cannot cast " + found + " to " + type);
      }
      return cell;
    };
  }

  private LongUnaryOperator numeric(Type from, Type.Data to) {
    boolean whole = from.equals(Type.INT) || from.equals(Type.LONG);
    if (whole && to.equals(Type.LONG)) {
      return cell -> values.ofLong(values.toLong(cell));
    } else if (whole && to.equals(Type.DOUBLE)) {
      return cell -> Cells.ofDouble(values.toDouble(cell));
    } else if (whole && to.equals(Type.INT)) {
      return cell -> {
        long value = values.toLong(cell);
        return (int) value == value ? Cells.ofInt((int) value) : boxed(cell, to);
      };
    } else if (from.equals(Type.DOUBLE) && (to.equals(Type.INT) || to.equals(Type.LONG))) {
      boolean toInt = to.equals(Type.INT);
      return cell -> {
        double value = Cells.toDouble(cell);
        if (Math.abs(value) < (toInt ? 0x1p31 : 0x1p63)) {
          return toInt ? Cells.ofInt((int) value) : values.ofLong((long) value);
        }
        return boxed(cell, to);
      };
    }
    return cell -> boxed(cell, to);
  }

  private long boxed(long cell, Type.Data to) {
    Object value = requireNonNull(values.decode(cell));
    Object result;
    try {
      result = Numbers.convert(value, to.javaClass());
    } catch (NumberFormatException notFinite) {
      throw new UndefinedValueException("cannot convert " + value + " to " + to);
    }
    if (Numbers.losesRange(value, result)) {
      operations.narrowed(value, result);
    }
    return values.encodeData(result);
  }

  private static boolean isNumeric(Type type) {
    return type instanceof Type.Data data && NUMERIC.contains(data.javaClass());
  }
}

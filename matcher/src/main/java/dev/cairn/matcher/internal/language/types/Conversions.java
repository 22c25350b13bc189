package dev.cairn.matcher.internal.language.types;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.expression.Numbers;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;

/** Fits an expression to the type that its place demands. */
public final class Conversions {
  private Conversions() {}

  public static boolean isNull(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value() == null;
  }

  /** Converts a number, or casts; a numeric literal is converted at once. */
  public static Expr convert(Expr expr, Type type) {
    if (expr.type().equals(type)) {
      return expr;
    } else if (expr instanceof Expr.Literal literal) {
      Object value = literal.value();
      if (value == null) {
        return new Expr.Literal(null, type);
      } else if (Types.isNumeric(expr.type()) && Types.isNumeric(type) && isFinite(value)) {
        Object converted = Numbers.convert(value, Types.javaClass(type));
        // One that wraps is left to the evaluator, which warns of it.
        if (!Numbers.losesRange(value, converted)) {
          return new Expr.Literal(converted, type);
        }
      }
    }
    return new Expr.Convert(expr, type);
  }

  /**
   * Gives a literal the type if it can stand for such a value: an int for any number that holds it,
   * a string of one letter for a character. Returns any other expression as it is.
   */
  public static Expr adaptLiteral(Expr expr, Type type) {
    if (!(expr instanceof Expr.Literal literal)) {
      return expr;
    }
    Class<?> target = Types.javaClass(type);
    if (target == Character.class) {
      return literal.value() instanceof String text && text.length() == 1
          ? new Expr.Literal(text.charAt(0), type)
          : expr;
    } else if (literal.value() instanceof Integer number && Types.isNumeric(type)) {
      Number converted = (Number) Numbers.convert(number, target);
      return converted.longValue() == number ? new Expr.Literal(converted, type) : expr;
    }
    return expr;
  }

  /** Returns the expression as a value of the type, which may take a widening. */
  public static Expr assign(Expr expr, Type type, String place, Position position) {
    Expr adapted = adaptLiteral(expr, type);
    if (Types.conforms(adapted.type(), type)) {
      return adapted;
    } else if (isNull(expr) || Types.widening(expr.type(), type) >= 0) {
      return convert(expr, type);
    }
    boolean castable =
        Types.conforms(type, expr.type())
            || (Types.isNumeric(type) && Types.isNumeric(expr.type()));
    throw new InputException(
        position,
        mismatch(place, type, expr.type())
            + (castable ? "; convert it with 'as " + type + "'" : ""));
  }

  /** Throws unless a value of the found type can equal one of the wanted type. */
  public static void requireOverlap(Type found, Type wanted, String place, Position position) {
    if (Types.overlap(found, wanted)) {
      return;
    }
    String advice = "";
    if (Types.isNumeric(found) && Types.isNumeric(wanted)) {
      advice =
          "; numbers of different types are never equal here, so convert with eval(.. as "
              + wanted
              + ")";
    } else if (wanted instanceof Type.Enumeration && found.equals(Type.STRING)) {
      advice = "; write a literal as " + wanted + "::NAME";
    }
    throw new InputException(position, mismatch(place, wanted, found) + advice);
  }

  private static String mismatch(String place, Type wanted, Type found) {
    return place + " must be " + Types.describe(wanted) + ", but this is " + Types.describe(found);
  }

  private static boolean isFinite(Object value) {
    return !(value instanceof Double || value instanceof Float)
        || Double.isFinite(((Number) value).doubleValue());
  }
}

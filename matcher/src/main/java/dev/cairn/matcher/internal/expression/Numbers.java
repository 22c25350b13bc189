package dev.cairn.matcher.internal.expression;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Converts between boxed numbers as a Java cast does. */
public final class Numbers {
  private Numbers() {}

  /** Takes a Number or a Character, and a boxed, BigInteger or BigDecimal class. */
  public static Object convert(Object value, Class<?> target) {
    Number number = numberOf(value);
    if (target == Integer.class) {
      return number.intValue();
    } else if (target == Long.class) {
      return number.longValue();
    } else if (target == Double.class) {
      return number.doubleValue();
    } else if (target == Float.class) {
      return number.floatValue();
    } else if (target == Short.class) {
      return number.shortValue();
    } else if (target == Byte.class) {
      return number.byteValue();
    } else if (target == Character.class) {
      return (char) number.intValue();
    }
    BigDecimal exact = new BigDecimal(number.toString());
    return target == BigInteger.class ? exact.toBigInteger() : exact;
  }

  /** Tells whether a conversion to a whole type of fixed size lost more than a fraction. */
  public static boolean losesRange(Object value, Object converted) {
    if (converted instanceof Double
        || converted instanceof Float
        || converted instanceof BigInteger
        || converted instanceof BigDecimal) {
      return false;
    }
    Number number = numberOf(value);
    long result = numberOf(converted).longValue();
    if (number instanceof BigInteger || number instanceof BigDecimal) {
      return !BigInteger.valueOf(result).equals(convert(number, BigInteger.class));
    }
    boolean beyondLongs =
        (number instanceof Double || number instanceof Float)
            && (number.doubleValue() >= 0x1p63 || number.doubleValue() < -0x1p63);
    return beyondLongs || number.longValue() != result;
  }

  private static Number numberOf(Object value) {
    return value instanceof Character letter ? (Number) (int) letter : (Number) value;
  }
}

package dev.cairn.matcher.internal.limit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bounds big numbers and computed strings, of which a short expression can ask for gigabytes. */
public final class ValueSizes {
  private static final int MOST_DIGITS = 10_000;
  static final int MOST_CHARACTERS = 10_000_000;
  private static final double DIGITS_PER_BIT = Math.log10(2);

  private ValueSizes() {}

  /** Returns the value, unless it is too large. */
  public static <T> T checked(T value) {
    if (value instanceof String text) {
      requireCharacters(text.length());
    } else if (value instanceof BigInteger whole) {
      requireDigits(magnitudeOf(whole));
    } else if (value instanceof BigDecimal decimal) {
      requireDigits(magnitudeOf(decimal));
    }
    return value;
  }

  /** Refuses the text of a big number, which takes quadratic time to read, if it is too large. */
  public static void checkNumeral(String text) {
    requireDigits(text.length() / 2.0);
    checked(new BigDecimal(text));
  }

  /** Refuses a call that would build too long a text. A receiver is the first argument. */
  public static void checkText(String method, List<@Nullable Object> arguments) {
    requireCharacters(TextSizes.of(method, arguments));
  }

  /** Returns the value as text, unless it is a collection whose text is too long. */
  public static String textOf(@Nullable Object value) {
    requireCharacters(value instanceof Collection ? TextSizes.of(value) : 0);
    return String.valueOf(value);
  }

  /** Refuses a call of a JDK method whose argument asks for too large a result. */
  public static void checkCall(@Nullable Object receiver, String method, int argument) {
    double amount = Math.abs((double) argument);
    if (receiver instanceof String text && method.equals("repeat")) {
      requireCharacters(text.length() * (double) argument);
    } else if (receiver instanceof BigInteger whole) {
      switch (method) {
        case "pow" -> requireDigits(magnitudeOf(whole) * argument);
        case "shiftLeft" -> requireDigits(argument * DIGITS_PER_BIT);
        case "shiftRight" -> requireDigits(-(double) argument * DIGITS_PER_BIT);
        default -> {}
      }
    } else if (receiver instanceof BigDecimal decimal) {
      switch (method) {
        case "pow" -> requireDigits(magnitudeOf(decimal) * argument);
        case "setScale", "movePointLeft", "movePointRight", "divide" -> requireDigits(amount);
        default -> {}
      }
    }
  }

  /** Returns about the number of digits, and never more. */
  private static double magnitudeOf(BigInteger whole) {
    return Math.max(0, whole.abs().bitLength() - 1) * DIGITS_PER_BIT;
  }

  private static double magnitudeOf(BigDecimal decimal) {
    double digits = magnitudeOf(decimal.unscaledValue());
    return Math.max(digits, decimal.scale() < 0 ? digits - decimal.scale() : decimal.scale());
  }

  private static void requireDigits(double digits) {
    if (digits > MOST_DIGITS) {
      throw new TooLargeException("a big number has at most " + MOST_DIGITS + " digits");
    }
  }

  private static void requireCharacters(double length) {
    if (length > MOST_CHARACTERS) {
      throw new TooLargeException(
          "a computed string has at most " + MOST_CHARACTERS + " characters");
    }
  }
}

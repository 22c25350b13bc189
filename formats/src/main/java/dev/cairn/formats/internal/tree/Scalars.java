package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.internal.io.Literals;
import dev.cairn.matcher.internal.limit.ValueSizes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Date;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Gives a scalar the type of its attribute, and back. */
final class Scalars {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)([eE][-+]?[0-9]++)?");
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?(E[-+]?[0-9]+)?");
  private static final Pattern GROUPING = Pattern.compile("(?<=[0-9])_(?=[0-9])");

  private Scalars() {}

  /** Throws a RuntimeException if the text is no value of the type. */
  static @Nullable Object read(EDataType type, String text, boolean isString) {
    Class<?> javaClass = EcoreUtil.wrapperClassFor(type.getInstanceClass());
    if (type instanceof EEnum choices) {
      EEnumLiteral named =
          choices.getEEnumLiteralByLiteral(text) == null ? choices.getEEnumLiteral(text) : null;
      return Literals.parse(type, named == null ? text : named.getLiteral());
    } else if (javaClass == null || javaClass == String.class) {
      return Literals.parse(type, text);
    } else if (javaClass == Boolean.class) {
      return readBoolean(text.strip());
    } else if (javaClass == Character.class) {
      if (text.length() != 1) {
        throw new IllegalArgumentException("write one character");
      }
      return text.charAt(0);
    } else if (javaClass == byte[].class && !text.matches("(?:[0-9a-fA-F]{2})*+")) {
      throw new IllegalArgumentException("write two hexadecimal digits for each byte");
    } else if (javaClass == Date.class && !isString && text.matches("-?[0-9]{9,18}|0")) {
      // Jackson writes milliseconds unless it is given a format. Fewer digits could mean 20300131.
      return Date.from(Instant.ofEpochMilli(Long.parseLong(text)));
    } else if (Number.class.isAssignableFrom(javaClass)) {
      return readNumber(type, javaClass, GROUPING.matcher(text.strip()).replaceAll(""));
    }
    return Literals.parse(type, text);
  }

  static Value.Scalar write(EDataType type, @Nullable Object value) {
    if (value instanceof Character letter) {
      return Value.Scalar.string(letter.toString());
    }
    boolean isBare =
        value instanceof Boolean
            || (value instanceof Number && JSON_NUMBER.matcher(value.toString()).matches());
    String text = value == null ? null : isBare ? value.toString() : Literals.toText(type, value);
    return isBare || text == null ? Value.Scalar.bare(text) : Value.Scalar.string(text);
  }

  private static Boolean readBoolean(String text) {
    if (!text.matches("(?i)true|yes|on|false|no|off")) {
      throw new IllegalArgumentException("write true or false");
    }
    return text.matches("(?i)true|yes|on");
  }

  private static @Nullable Object readNumber(EDataType type, Class<?> javaClass, String text) {
    boolean isFloat = javaClass == Double.class || javaClass == Float.class;
    if (isFloat && text.matches("(?i)\\.?nan|[-+]?(\\.?inf|infinity)")) {
      double special =
          text.matches("(?i)\\.?nan")
              ? Double.NaN
              : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return javaClass == Double.class ? (Object) special : (Object) (float) special;
    } else if (text.matches("0x[0-9a-fA-F]{1,16}|0o[0-7]{1,22}")) {
      return Literals.parse(
          type, new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString());
    } else if (!DECIMAL.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "write a number, with a point for its fraction and no unit");
    }
    ValueSizes.checkNumeral(isFloat ? "0" : text);
    try {
      Object value =
          Literals.parse(
              type,
              WHOLE.contains(javaClass)
                  ? new BigDecimal(text).toBigIntegerExact().toString()
                  : text);
      if (isFloat && value instanceof Number number && Double.isInfinite(number.doubleValue())) {
        throw new NumberFormatException();
      }
      return value;
    } catch (ArithmeticException fraction) {
      throw new IllegalArgumentException("write a whole number", fraction);
    } catch (NumberFormatException range) {
      throw new IllegalArgumentException(
          "it is out of range; give the attribute a wider type", range);
    }
  }
}

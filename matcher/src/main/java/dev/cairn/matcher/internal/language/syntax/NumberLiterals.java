package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.limit.ValueSizes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Gives a number token its value and Java class. */
final class NumberLiterals {
  private static final int LONGEST = 1000;

  private NumberLiterals() {}

  /** The sign is taken along so that the least int and long can be written. */
  static Object value(Token token, boolean negative) {
    String text = token.text().replace("_", "").toLowerCase(Locale.ROOT);
    String sign = negative ? "-" : "";
    if (text.length() > LONGEST) {
      throw new InputException(token.position(), "a number has at most " + LONGEST + " digits");
    }
    try {
      return text.startsWith("0x")
          ? hexadecimal(sign, text.substring(2), token)
          : decimal(sign, text, token);
    } catch (TooLargeException e) {
      throw new InputException(token.position(), e.getMessage() + "; write a smaller exponent", e);
    } catch (NumberFormatException e) {
      throw new InputException(
          token.position(), token + " is not a number; write it as 7, 7L, 7.5, 7e2 or 0x1F", e);
    }
  }

  private static Object hexadecimal(String sign, String text, Token token) {
    int hash = text.indexOf('#');
    return hash < 0
        ? whole(new BigInteger(sign + text, 16), "", token)
        : whole(
            new BigInteger(sign + text.substring(0, hash), 16), text.substring(hash + 1), token);
  }

  private static Object decimal(String sign, String text, Token token) {
    int end = text.length();
    while (Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    String digits = sign + text.substring(0, end);
    String suffix = text.substring(end);
    boolean fractional = digits.contains(".") || digits.contains("e");
    if (suffix.equals("bd")) {
      return ValueSizes.checked(new BigDecimal(digits));
    } else if (suffix.equals("f")) {
      return Float.valueOf(digits);
    } else if (suffix.equals("d") || (fractional && suffix.isEmpty())) {
      return Double.valueOf(digits);
    }
    return whole(new BigInteger(digits), suffix, token);
  }

  private static Object whole(BigInteger value, String suffix, Token token) {
    if (suffix.isEmpty() && value.bitLength() < Integer.SIZE) {
      return value.intValue();
    } else if (suffix.equals("l") && value.bitLength() < Long.SIZE) {
      return value.longValue();
    } else if (suffix.equals("bi")) {
      return value;
    } else if (suffix.isEmpty() || suffix.equals("l")) {
      String wider = value.abs() + (value.bitLength() < Long.SIZE ? "L" : "BI");
      throw new InputException(
          token.position(),
          token
              + " is too large for "
              + (suffix.isEmpty() ? "an int" : "a long")
              + "; write "
              + wider);
    }
    throw new NumberFormatException(suffix);
  }
}

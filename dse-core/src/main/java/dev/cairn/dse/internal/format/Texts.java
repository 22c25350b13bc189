package dev.cairn.dse.internal.format;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Locale;

/** Spells values the same way in every locale and export. */
public final class Texts {
  private static final double LARGEST_EXACT_WHOLE = 0x1p53;

  private Texts() {}

  /** Returns a whole value as a long, so that it prints as 9 and not as 9.0. */
  public static Number number(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_WHOLE) {
      return (long) value;
    }
    return value;
  }

  /** Like {@link #number(double)}, and keeps all digits of a number that is no Double. */
  public static Number exact(Number value) {
    return value instanceof Double real
        ? number(real)
        : value instanceof BigDecimal big
            ? new BigDecimal(big.stripTrailingZeros().toPlainString())
            : value;
  }

  /** Returns, for example, {@code 1,234}. */
  public static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns, for example, {@code 1 step} or {@code 1,234 steps}. */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
  }

  /** Returns {@code MAX_DEPTH} as {@code maxDepth}. */
  public static String camelCase(Enum<?> constant) {
    StringBuilder name = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
    for (int at = name.indexOf("_"); at >= 0; at = name.indexOf("_")) {
      name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
    }
    return name.toString();
  }

  /** Spells out control characters, which would break a line, steer a terminal or spoil XML. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      int common = "\n\r\t".indexOf(next);
      if (common >= 0) {
        line.append('\\').append("nrt".charAt(common));
      } else if (Character.isISOControl(next) || next >= 0xFFFE) {
        line.append("\\u").append(HexFormat.of().toHexDigits(next));
      } else {
        line.append(next);
      }
    }
    return line.toString();
  }
}

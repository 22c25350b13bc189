package dev.cairn.cli.output;

import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A value in a table, in the order that people expect: numbers by size, and h2 before h10.
 *
 * @param value a finite number, a boolean or a string
 */
record Cell(Object value, @Nullable BigDecimal size, String sortKey) implements Comparable<Cell> {
  private static final Comparator<Cell> ORDER =
      Comparator.comparing(Cell::size, Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
          .thenComparing(Cell::sortKey)
          .thenComparing(cell -> cell.value() instanceof String);

  static Cell of(Object value) {
    String text = value.toString();
    return new Cell(value, value instanceof Number ? new BigDecimal(text) : null, sortKey(text));
  }

  @Override
  public int compareTo(Cell other) {
    return this == other ? 0 : ORDER.compare(this, other);
  }

  /** Puts the length of each run of digits in front of it. */
  private static String sortKey(String text) {
    StringBuilder key = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
        end++;
      }
      if (end == start) {
        end++;
      } else {
        key.append('0').append((char) (end - start));
      }
      key.append(text, start, end);
      start = end;
    }
    return key.toString();
  }
}

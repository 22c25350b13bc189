package dev.cairn.dse.internal.format;

import java.util.List;
import java.util.stream.Collectors;

/** A table as RFC 4180 text, in which a spreadsheet finds no formula. */
public final class Csv {
  private final StringBuilder text = new StringBuilder();

  /** Adds a row. Numbers are written as they are, and all else as text. */
  public Csv row(List<?> cells) {
    text.append(line(cells));
    return this;
  }

  static String line(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String cell(Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.toString();
    }
    String cell = defused(Texts.oneLine(value.toString()));
    return cell.chars().anyMatch(character -> "\",;".indexOf(character) >= 0)
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  /** In many locales a spreadsheet starts a cell after each semicolon, even within quotes. */
  private static String defused(String cell) {
    StringBuilder safe = new StringBuilder();
    boolean startsCell = true;
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      if (startsCell && "=+-@".indexOf(next) >= 0) {
        safe.append('\'');
      }
      safe.append(next);
      startsCell = next == ';' || (startsCell && (next == ' ' || next == '"'));
    }
    return safe.toString();
  }
}

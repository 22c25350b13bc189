package dev.cairn.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints Markdown tables, row by row as they are measured. */
public final class Report {
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  private Report() {}

  public static void table(String title, String... columns) {
    OUT.println("\n### " + title + "\n");
    row((Object[]) columns);
    OUT.println("|---".repeat(columns.length) + "|");
  }

  public static void row(Object... cells) {
    OUT.println(
        Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  public static String millis(double nanos) {
    return rounded(nanos / 1e6);
  }

  public static String micros(double nanos) {
    return rounded(nanos / 1e3);
  }

  public static String rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }
}

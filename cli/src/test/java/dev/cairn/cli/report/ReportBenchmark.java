package dev.cairn.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Times the report that is named: how long it takes to open, and to step in each view. */
public final class ReportBenchmark {
  private static final String UNTIL_PAINTED =
      "requestAnimationFrame(() => setTimeout(() => done(Math.round(performance.now()))));";

  /** Gives the median of 40 steps, each until the next frame is painted. */
  private static final String STEPPING =
      """
      const times = [];
      const step = () => {
        const start = performance.now();
        document.querySelector('[aria-label="Next step"]').click();
        requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - start) < 40
          ? step() : done(Math.round(times.sort((a, b) => a - b)[20]))));
      };
      step();
      """;

  private ReportBenchmark() {}

  /** Takes the path of a report. */
  public static void main(String[] arguments) {
    System.out.println(
        "\n| Browser | Opens (ms) | A step on the map (ms) | On the drawing | In a table |\n|---|---|---|---|---|");
    measure("Chromium", Browser::chromium, Path.of(arguments[0]));
    measure("Firefox", Browser::firefox, Path.of(arguments[0]));
  }

  private static void measure(String name, Supplier<Browser> starter, Path report) {
    try (Browser browser = starter.get()) {
      browser.open(report, "step=3000");
      List<String> cells = new ArrayList<>(List.of(name, browser.runUntilDone(UNTIL_PAINTED)));
      for (String view : List.of("map", "drawing", "tables")) {
        browser.find(".tabs [name=" + view + "]").click();
        cells.add(browser.runUntilDone(STEPPING));
      }
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }
}

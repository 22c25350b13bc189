package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs tasks of the International Planning Competitions, against Fast Downward's costs in their
 * list.
 */
public final class PlanningBenchmark {
  private static final Path TASKS = Launch.DATA.resolve("planning");

  private PlanningBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path list = TASKS.resolve("tasks.tsv");
    if (Files.exists(list)) {
      List<String[]> tasks =
          Files.readAllLines(list).stream().map(line -> line.split("\t")).toList();
      Report.table(
          "Planning competitions",
          "Track",
          "Tasks",
          "With a plan",
          "Optimal",
          "Cost over Fast Downward's");
      for (String track : List.of("find", "prove")) {
        measure(track, tasks.stream().filter(task -> task[0].equals(track)).toList());
      }
    }
  }

  private static void measure(String track, List<String[]> tasks) {
    int planned = 0;
    int proved = 0;
    int compared = 0;
    double logarithms = 0;
    for (String[] task : tasks) {
      Launch run =
          Launch.search(
              "2g",
              TASKS.resolve(task[1]).resolve(task[2]).resolve("task.cairn") + " --timeout 20s");
      planned += run.has("cost") ? 1 : 0;
      proved += run.field("status").equals("optimal") ? 1 : 0;
      if (run.has("cost") && !task[3].equals("-")) {
        compared++;
        logarithms += Math.log(run.number("cost") / Double.parseDouble(task[3]));
      }
    }
    Report.row(
        track,
        tasks.size(),
        planned,
        proved,
        Report.rounded(Math.exp(logarithms / Math.max(1, compared))));
  }
}

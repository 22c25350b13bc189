package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Times whole processes of the command line. {@code CAIRN_YARDSTICK} may name a program to compare
 * with.
 */
public final class ExploreBenchmark {
  private static final String CLOUD = "cloud-example/problems/cloud/cloud.cairn";
  private static final String MAINTENANCE = "cloud-example/problems/maintenance/";
  private static final int RUNS = 5;

  private record Pair(Launch first, Launch second) {
    double ratio() {
      return first.seconds() / second.seconds();
    }
  }

  private ExploreBenchmark() {}

  public static void main(String[] arguments) {
    // The first call may build.
    Launch.cairn("256m", "explore " + CLOUD);
    Report.table("Whole processes", "Job", "Heap", "Result", "Seconds");
    explore("Cloud, the README's first command", "256m", CLOUD, RUNS);
    for (String model : List.of("small", "medium", "large")) {
      explore(
          "Maintenance, " + model + ".xmi",
          "1g",
          MAINTENANCE + "maintenance.cairn -m " + MAINTENANCE + model + ".xmi",
          RUNS);
    }

    Path kanban = Launch.DATA.resolve("pnml/Kanban-PT-00005.pnml");
    if (Files.exists(kanban)) {
      Launch run = Launch.cairn("512m", "states examples/petrinet/petrinet.cairn -m " + kanban);
      Report.row(
          "Kanban-PT-00005",
          "512m",
          run.field("states") + " states",
          Report.rounded(run.seconds()));
    }
    Report.table(
        "Counting the cloud problem, in alternating runs",
        "A",
        "B",
        "States",
        "A (s)",
        "B (s)",
        "A / B",
        "Its range");
    String yardstick = System.getenv("CAIRN_YARDSTICK");
    if (yardstick != null) {
      compare(
          "Cairn, maxUnused=6",
          () -> count("256m", 6, 1),
          "The yardstick",
          () -> Launch.of(List.of(yardstick, "6"), Map.of()));
    }
    compare(
        "One thread, maxUnused=7", () -> count("2g", 7, 1), "Two threads", () -> count("2g", 7, 2));
    Report.table(
        "States searched for the cloud problem's 14-step plan",
        "Strategy",
        "Status",
        "States",
        "Search (ms)");
    for (String strategy : List.of("bfs", "dfs", "priority", "guided")) {
      Launch run =
          Launch.cairn(
              "256m",
              "explore "
                  + CLOUD
                  + " --set databases=0 --set apps=1 --set storages=1 --strategy "
                  + strategy);
      Report.row(strategy, run.field("status"), run.field("states"), run.field("millis"));
    }
  }

  private static void explore(String job, String heap, String arguments, int times) {
    List<Launch> runs =
        Stream.generate(() -> Launch.cairn(heap, "explore " + arguments)).limit(times).toList();
    Report.row(
        job,
        heap,
        runs.get(0).field("length") + " steps, " + runs.get(0).field("status"),
        Samples.medianText(runs, Launch::seconds));
  }

  private static Launch count(String heap, int maxUnused, int threads) {
    return Launch.cairn(
        heap, "states " + CLOUD + " --set maxUnused=" + maxUnused + " --threads " + threads);
  }

  private static void compare(
      String name, Supplier<Launch> first, String otherName, Supplier<Launch> second) {
    List<Pair> pairs =
        Stream.generate(() -> new Pair(first.get(), second.get())).limit(RUNS).toList();
    Report.row(
        name,
        otherName,
        pairs.get(0).first().field("states"),
        Samples.medianText(pairs, pair -> pair.first().seconds()),
        Samples.medianText(pairs, pair -> pair.second().seconds()),
        Samples.medianText(pairs, Pair::ratio),
        Samples.rangeText(pairs, Pair::ratio));
  }
}

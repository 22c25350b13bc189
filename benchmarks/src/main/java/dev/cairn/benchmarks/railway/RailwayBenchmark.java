package dev.cairn.benchmarks.railway;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Runs Cairn and Drools on generated railways, and prints the comparison as Markdown. */
public final class RailwayBenchmark {
  private static final String USAGE =
      "Usage, from the project's root: RailwayBenchmark [number of objects, 1000 or more ...]";
  private static final Path EXAMPLE = Path.of("examples", "railway");
  private static final List<String> SIZES = List.of("10000", "100000", "1000000");
  private static final int WARM_UP_OBJECTS = 10_000;
  private static final int WARM_UPS = 400;
  private static final int FEWEST_RUNS = 7;
  private static final int MOST_RUNS = 31;
  private static final int LARGE_MODEL = 500_000;

  private record Pair(Figures cairn, Figures drools) {}

  private RailwayBenchmark() {}

  public static void main(String[] args) throws IOException {
    List<String> sizes = args.length == 0 ? SIZES : List.of(args);
    if (!Files.isDirectory(EXAMPLE)
        || !sizes.stream().allMatch(size -> size.matches("[1-9][0-9]{3,7}"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try (TrialProcess cairn = new TrialProcess(Tool.CAIRN, EXAMPLE);
        TrialProcess drools = new TrialProcess(Tool.DROOLS, EXAMPLE)) {
      alternate(cairn, drools, WARM_UP_OBJECTS, WARM_UPS);
      Report.table(
          "Queries beside Drools", "Objects", "Measure", "Cairn", "Drools", "Drools / Cairn");
      for (String size : sizes) {
        int objects = Integer.parseInt(size);
        List<Pair> pairs =
            alternate(cairn, drools, objects, objects >= LARGE_MODEL ? FEWEST_RUNS : MOST_RUNS);
        printRow(size, "First evaluation (ms)", pairs, figures -> figures.firstNanos() / 1e6);
        printRow(size, "Ten edits (µs)", pairs, figures -> figures.editNanos() / 1e3);
        printRow(size, "Recheck after them (µs)", pairs, figures -> figures.recheckNanos() / 1e3);
        printRow(size, "Heap beyond the model (MB)", pairs, figures -> figures.heapBytes() / 1e6);
      }
    }
  }

  /** The tools take turns, so that a change in the machine's load falls on both. */
  private static List<Pair> alternate(
      TrialProcess cairn, TrialProcess drools, int objects, int runs) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    while (pairs.size() < runs) {
      Pair pair = new Pair(cairn.measure(objects), drools.measure(objects));
      if (!pair.cairn().counts().equals(pair.drools().counts())) {
        throw new IllegalStateException(
            "Cairn counts " + pair.cairn().counts() + ", but Drools " + pair.drools().counts());
      }
      pairs.add(pair);
    }
    return pairs;
  }

  private static void printRow(
      String size, String measure, List<Pair> pairs, ToDoubleFunction<Figures> figure) {
    ToDoubleFunction<Pair> cairn = pair -> figure.applyAsDouble(pair.cairn());
    ToDoubleFunction<Pair> drools = pair -> figure.applyAsDouble(pair.drools());
    Report.row(
        size,
        measure,
        Samples.medianText(pairs, cairn),
        Samples.medianText(pairs, drools),
        Samples.medianText(pairs, pair -> drools.applyAsDouble(pair) / cairn.applyAsDouble(pair)));
  }
}

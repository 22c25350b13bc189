package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs Class Responsibility Assignment on the contest's inputs, with one process for each core. */
public final class CraBenchmark {
  private static final int SEEDS = 5;

  private record Job(String input, int seed, String timeout) {
    Launch run() {
      return Launch.cairn(
          "1g",
          "explore examples/cra/cra.cairn -m %s --timeout %s --threads 1 --seed %d"
              .formatted(Launch.DATA.resolve("cra/TTC_InputRDG_" + input + ".xmi"), timeout, seed));
    }
  }

  private CraBenchmark() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    // The first call may build.
    new Job("A", 1, "1s").run();
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    Map<String, List<Future<Launch>>> runs = new LinkedHashMap<>();
    for (String input :
        arguments.length > 0 ? List.of(arguments) : List.of("A", "B", "C", "D", "E", "G")) {
      boolean isLarge = input.equals("G");
      runs.put(
          input,
          IntStream.rangeClosed(1, isLarge ? 1 : SEEDS)
              .mapToObj(seed -> cores.submit(new Job(input, seed, isLarge ? "50s" : "30s")::run))
              .toList());
    }
    cores.shutdown();
    Report.table(
        "CRA index", "Input", "Median", "Least", "Greatest", "Moves a second", "Whole process (s)");
    for (Map.Entry<String, List<Future<Launch>>> input : runs.entrySet()) {
      List<Launch> done = new ArrayList<>();
      for (Future<Launch> run : input.getValue()) {
        done.add(run.get());
      }
      DoubleSummaryStatistics index =
          done.stream().mapToDouble(run -> run.number("craIndex")).summaryStatistics();
      Report.row(
          input.getKey(),
          precise(Samples.median(done, run -> run.number("craIndex"))),
          precise(index.getMin()),
          precise(index.getMax()),
          Samples.medianText(done, run -> 1000 * run.number("states") / run.number("millis")),
          Samples.medianText(done, Launch::seconds));
    }
  }

  private static String precise(double index) {
    return String.format(Locale.ROOT, "%.3f", index);
  }
}

package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import dev.cairn.dse.Problem;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.result.StateCount;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One thread beside two in a warm JVM, whose compiler no longer needs a core. */
public final class ThreadsBenchmark {
  private static final Path CLOUD = Path.of("cloud-example/problems/cloud/cloud.cairn");
  private static final int PAIRS = 5;

  private record Pair(double one, double two) {}

  private ThreadsBenchmark() {}

  public static void main(String[] arguments) {
    Problem cloud = Problem.loader().param("maxUnused", "7").load(CLOUD);
    long states = count(cloud, 2).states();
    List<Pair> pairs =
        Stream.generate(() -> new Pair(seconds(cloud, 1), seconds(cloud, 2))).limit(PAIRS).toList();
    Report.table(
        "Counting the cloud problem in a warm JVM, in alternating runs",
        "States",
        "One thread (s)",
        "Two threads (s)",
        "Ratio",
        "Its range");
    ToDoubleFunction<Pair> ratio = pair -> pair.one() / pair.two();
    Report.row(
        states,
        Samples.medianText(pairs, Pair::one),
        Samples.medianText(pairs, Pair::two),
        Samples.medianText(pairs, ratio),
        Samples.rangeText(pairs, ratio));
  }

  private static double seconds(Problem problem, int threads) {
    return count(problem, threads).statistics().time().toNanos() / 1e9;
  }

  private static StateCount count(Problem problem, int threads) {
    return Explorer.of(problem)
        .threads(threads)
        .countStates(problem.loadModel(problem.modelFile().orElseThrow()));
  }
}

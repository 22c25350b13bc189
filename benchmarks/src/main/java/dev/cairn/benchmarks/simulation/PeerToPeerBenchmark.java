package dev.cairn.benchmarks.simulation;

import dev.cairn.benchmarks.Report;
import dev.cairn.dse.Problem;
import dev.cairn.examples.p2p.NetworkGenerator;
import dev.cairn.explore.result.Simulation;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * 2,000 steps on the peer-to-peer network with local search, DRed and IncSCC, which must all give
 * the same run. The optional argument is one table: {@code rates} or {@code sizes}.
 */
public final class PeerToPeerBenchmark {
  private static final int STEPS = 2000;
  private static final List<NetworkOptions> CONTENDERS =
      List.of(
          NetworkOptions.DEFAULT.with(MatcherBackend.SEARCH),
          NetworkOptions.DEFAULT.with(ClosureAlgorithm.DRED),
          NetworkOptions.DEFAULT.with(ClosureAlgorithm.INC_SCC));

  private PeerToPeerBenchmark() {}

  public static void main(String[] arguments) {
    List<String> tables = arguments.length > 0 ? List.of(arguments) : List.of("rates", "sizes");
    // Warms up the JVM.
    measure("0.05", 10);
    for (String table : tables) {
      switch (table) {
        case "rates" -> {
          start("2,000 nodes", "linkRate");
          Stream.of("0.005", "0.01", "0.05", "0.1", "1", "2", "5")
              .forEach(rate -> print(rate, measure(rate, 20)));
        }
        case "sizes" -> {
          start("linkRate 0.005", "Nodes");
          IntStream.of(10, 20, 50, 100)
              .forEach(groups -> print(100 * groups, measure("0.005", groups)));
        }
        default -> throw new IllegalArgumentException("Name 'rates' or 'sizes', not " + table);
      }
    }
  }

  private static void start(String fixed, String varied) {
    Report.table(
        "2,000 steps, " + fixed + " (CPU ms, with the first matching)",
        varied,
        "Network size",
        "Overlay pairs",
        "Local search",
        "DRed",
        "IncSCC");
  }

  private static List<TimedRun> measure(String linkRate, int groups) {
    Problem problem =
        Problem.loader().param("linkRate", linkRate).load(Path.of("examples/p2p/p2p.cairn"));
    return CONTENDERS.stream()
        .map(
            options ->
                TimedRun.of(
                    problem,
                    metamodel -> NetworkGenerator.generate(metamodel, groups),
                    options,
                    STEPS))
        .toList();
  }

  private static void print(Object setting, List<TimedRun> runs) {
    List<Simulation.Replication> outcomes =
        runs.stream().flatMap(run -> run.summary().stream()).distinct().toList();
    if (outcomes.size() != 1) {
      throw new IllegalStateException("Expected one outcome from all matchers: " + outcomes);
    }
    List<Object> cells = new ArrayList<>(List.of(setting));
    outcomes.get(0).averages().values().forEach(average -> cells.add(Report.rounded(average)));
    runs.forEach(run -> cells.add(run.totalMillis()));
    Report.row(cells.toArray());
  }
}

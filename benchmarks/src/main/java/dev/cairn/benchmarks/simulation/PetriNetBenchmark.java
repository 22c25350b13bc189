package dev.cairn.benchmarks.simulation;

import dev.cairn.benchmarks.Report;
import dev.cairn.dse.Problem;
import dev.cairn.examples.petrinet.NetGenerator;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.nio.file.Path;
import java.util.List;

/** A million firings on generated nets of growing size. The arguments may name other sizes. */
public final class PetriNetBenchmark {
  private static final int FIRINGS = 1_000_000;

  private PetriNetBenchmark() {}

  public static void main(String[] arguments) {
    Problem problem = Problem.load(Path.of("examples/petrinet/petrinet.cairn"));
    // Warms up the JVM.
    run(problem, 3000);
    Report.table(
        "A million firings (CPU ms)",
        "Places",
        "Enabled on average",
        "First matching",
        "Firings",
        "Total");
    for (String places :
        arguments.length > 0 ? List.of(arguments) : List.of("7500", "15000", "37500", "75000")) {
      TimedRun run = run(problem, Integer.parseInt(places));
      Report.row(
          places,
          run.summary()
              .map(summary -> summary.averages().get("enabled"))
              .map(Report::rounded)
              .orElse("-"),
          Report.millis((double) run.setUpNanos()),
          Report.millis((double) run.stepNanos()),
          run.totalMillis());
    }
  }

  private static TimedRun run(Problem problem, int places) {
    return TimedRun.of(
        problem,
        metamodel -> NetGenerator.generate(metamodel, places, 1),
        NetworkOptions.DEFAULT,
        FIRINGS);
  }
}

package dev.cairn.examples.queue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Simulator;
import dev.cairn.explore.result.Simulation;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueueTest {
  /** The lengths are those of the Pollaczek-Khinchine formula, for a mean service time of 1. */
  @ParameterizedTest
  @CsvSource({"mm1, 0.5, 1", "mm1, 0.75, 3", "md1, 0.5, 0.75", "md1, 0.75, 1.875"})
  void agreesWithTheory(String name, double load, double length) {
    Problem problem =
        Problem.loader()
            .param("arrivalRate", Double.toString(load))
            .load(Path.of(System.getProperty("cairn.root"), "examples/queue", name + ".cairn"));
    Simulation simulation =
        Simulator.of(problem)
            .runs(20)
            .until(20_000)
            .simulate(problem.loadModel(problem.modelFile().orElseThrow()));
    assertCovers(simulation.probes().get("queue"), length);
    assertCovers(simulation.probes().get("busy"), load);
  }

  /**
   * Twice the interval, so that a change of the random numbers does not fail one case in twenty.
   */
  private static void assertCovers(Simulation.Estimate estimate, double truth) {
    double width = estimate.high() - estimate.low();
    assertThat(width).isLessThan(truth / 10);
    assertThat(estimate.mean()).isBetween(truth - width, truth + width);
  }
}

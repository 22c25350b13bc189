package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.result.Simulation;
import org.jspecify.annotations.Nullable;

/** The result of {@code simulate}, as the manual describes it. */
public final class SimulationJson {
  private SimulationJson() {}

  public static Json of(Simulation simulation) {
    Json probes = new Json();
    simulation.probes().forEach((name, estimate) -> probes.with(name, of(estimate)));
    return Json.document()
        .with("runs", simulation.runs().size())
        .with("probes", probes)
        .with("endings", endings(simulation))
        .with("firings", simulation.firings())
        .with("seed", simulation.seed())
        .with("stoppedBy", simulation.stoppedBy().orElse(null))
        .with(
            "statistics",
            new Json()
                .with("firings", simulation.steps())
                .with("millis", simulation.elapsed().toMillis()));
  }

  public static Json of(Simulation.Estimate estimate) {
    return new Json()
        .with("mean", finite(estimate.mean()))
        .with("low", finite(estimate.low()))
        .with("high", finite(estimate.high()));
  }

  public static Json endings(Simulation simulation) {
    Json endings = new Json();
    simulation.endings().forEach((ending, count) -> endings.with(Texts.camelCase(ending), count));
    return endings;
  }

  private static @Nullable Number finite(double value) {
    return Double.isFinite(value) ? Texts.number(value) : null;
  }
}

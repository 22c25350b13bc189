package dev.cairn.cli.report;

import dev.cairn.cli.output.SimulationJson;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.explore.result.Simulation;
import java.util.List;

/** A simulation as one offline page, with plots of each probe. */
public final class SimulationReport {
  private static final int MOST_PLOTTED_RUNS = 1000;

  private SimulationReport() {}

  /** Returns the page; the title says what was simulated. */
  public static String html(String title, Simulation simulation) {
    Json data =
        new Json()
            .with("title", title)
            .with("runs", simulation.runs().size())
            .with("steps", simulation.steps())
            .with("seconds", simulation.elapsed().toNanos() / 1e9)
            // A long can be too large for JavaScript's numbers.
            .with("seed", Long.toString(simulation.seed()))
            .with("stoppedBy", simulation.stoppedBy().orElse(null))
            .with("warnings", simulation.warnings())
            .with("endings", SimulationJson.endings(simulation))
            .with(
                "firings",
                simulation.firings().entrySet().stream()
                    .map(rule -> List.of(rule.getKey(), rule.getValue()))
                    .toList())
            .with(
                "probes",
                simulation.probes().entrySet().stream()
                    .map(probe -> probe(probe.getKey(), probe.getValue(), simulation))
                    .toList());
    return Page.render(List.of("simulate.css", "simulate.js"), data);
  }

  private static Json probe(String name, Simulation.Estimate estimate, Simulation simulation) {
    return SimulationJson.of(estimate)
        .with("name", name)
        .with(
            "series",
            estimate.series().stream().map(point -> List.of(point.time(), point.value())).toList())
        .with(
            "averages",
            simulation.runs().stream()
                .limit(MOST_PLOTTED_RUNS)
                .map(run -> run.averages().get(name))
                .toList());
  }
}

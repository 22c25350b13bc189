package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Csv;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.result.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The files of {@code simulate --out}. */
public final class SimulationFiles {
  private SimulationFiles() {}

  /** Checks, before the runs, that the results can go to this folder. */
  public static OutputFolder folder(Path path, OutputGuard guard) {
    return new OutputFolder(path, "result\\.json|report\\.html|(runs|series)\\.csv", guard);
  }

  public static void write(Simulation simulation, Supplier<String> report, OutputFolder folder) {
    folder.write("result.json", SimulationJson.of(simulation)::writeTo);
    folder.write("runs.csv", out -> out.write(runs(simulation).toString()));
    folder.write("series.csv", out -> out.write(series(simulation).toString()));
    folder.write("report.html", out -> out.write(report.get()));
  }

  private static Csv runs(Simulation simulation) {
    Csv table = headed(simulation, "run", "run ending", "run steps", "simulated time");
    int number = 0;
    for (Simulation.Replication run : simulation.runs()) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  ++number, Texts.camelCase(run.ending()), run.steps(), Texts.number(run.time())));
      run.averages().values().forEach(average -> row.add(Texts.number(average)));
      table.row(row);
    }
    return table;
  }

  private static Csv series(Simulation simulation) {
    Csv table = headed(simulation, "simulated time");
    // All probes have their points at the same times.
    List<List<Simulation.Point>> columns =
        simulation.probes().values().stream().map(Simulation.Estimate::series).toList();
    for (int i = 0; !columns.isEmpty() && i < columns.get(0).size(); i++) {
      List<Number> row = new ArrayList<>(List.of(Texts.number(columns.get(0).get(i).time())));
      for (List<Simulation.Point> column : columns) {
        row.add(Texts.number(column.get(i).value()));
      }
      table.row(row);
    }
    return table;
  }

  private static Csv headed(Simulation simulation, String... firstColumns) {
    return new Csv()
        .row(
            Stream.concat(Stream.of(firstColumns), simulation.probes().keySet().stream()).toList());
  }
}

package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Cluster;
import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.console.ProgressLine;
import dev.cairn.cli.output.OutputFolder;
import dev.cairn.cli.output.SimulationFiles;
import dev.cairn.cli.output.SimulationJson;
import dev.cairn.cli.output.SimulationText;
import dev.cairn.cli.report.SimulationReport;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.Simulator;
import dev.cairn.explore.result.Simulation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Make stochastic runs, and average the probes over simulated time.",
    footer = {
      "  cairn simulate mm1.cairn --until 10000",
      "  cairn simulate p2p.cairn --runs 10 --max-steps 2000 --out results"
    })
final class SimulateCommand extends Job {
  @Option(
      names = "--runs",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Make N independent runs (default: 30).")
  private @Nullable Integer runs;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Converters.PositiveLong.class,
      description = "End each run after N steps (default: 10000, unless --until is given).")
  private @Nullable Long maxSteps;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      converter = Converters.PositiveReal.class,
      description = "End each run at this simulated time, a plain number.")
  private @Nullable Double until;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the result, CSV tables and a report with plots to this folder.")
  private @Nullable Path out;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Stop with the runs that finish in this real time: 500ms, 30s, 2m, 1h.")
  private @Nullable Duration timeout;

  @Mixin private final RunOptions common = new RunOptions();

  @Override
  ExitCode run(Console console) {
    Inputs inputs = input.load(console);
    OutputFolder folder = out == null ? null : SimulationFiles.folder(out, inputs.guard());
    Simulation simulation = simulate(inputs, console);
    simulation.warnings().forEach(console::warn);
    if (!json) {
      console.out().append(SimulationText.of(simulation)).flush();
    }
    boolean isWritten = folder == null || write(simulation, inputs, folder, console);
    if (json) {
      SimulationJson.of(simulation).writeTo(console.out());
    }
    if (!isWritten) {
      return ExitCode.BAD_INPUT;
    }
    return simulation.runs().isEmpty() ? ExitCode.NO_ANSWER : ExitCode.DONE;
  }

  private boolean write(
      Simulation simulation, Inputs inputs, OutputFolder folder, Console console) {
    try (folder) {
      SimulationFiles.write(
          simulation, () -> SimulationReport.html(inputs.title(), simulation), folder);
      return folder.publish(console);
    }
  }

  private Simulation simulate(Inputs inputs, Console console) {
    Simulator simulator =
        Simulator.of(inputs.problem())
            .selfCheck(common.selfCheck)
            .cancelWhen(console.watchForInterrupt());
    Optional.ofNullable(runs).ifPresent(simulator::runs);
    Optional.ofNullable(maxSteps).ifPresent(simulator::maxSteps);
    Optional.ofNullable(until).ifPresent(simulator::until);
    Optional.ofNullable(timeout).ifPresent(simulator::timeout);
    Optional.ofNullable(common.threads).ifPresent(simulator::threads);
    Optional.ofNullable(common.seed).ifPresent(simulator::seed);
    simulator.matcher(common.matcher.backend());
    try (Cluster machines = common.openCluster(inputs, console);
        ProgressLine line = console.progressLine()) {
      if (machines != null) {
        machines.serve(simulator);
      }
      return simulator
          .onProgress(done -> line.show(Texts.counted(done, "run") + " finished"))
          .simulate(inputs.model().scope());
    }
  }
}

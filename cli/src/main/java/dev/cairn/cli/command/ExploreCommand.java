package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.OutputFolder;
import dev.cairn.cli.output.ResultFiles;
import dev.cairn.cli.output.ResultJson;
import dev.cairn.cli.output.ResultText;
import dev.cairn.cli.report.ExplorationReport;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find plans: steps that reach the goals and keep the constraints.",
    footer = {
      "  cairn explore cloud.cairn",
      "  cairn explore maintenance.cairn -m large.xmi --timeout 30s --out results",
      "  cairn explore cloud.cairn --strategy bfs --solutions 3 --json"
    })
final class ExploreCommand extends Job {
  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      converter = Converters.Strategy.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: auto).")
  private Algorithm strategy = Algorithm.AUTO;

  @Option(
      names = "--solutions",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Find the N best plans, each with another end state.")
  private @Nullable Integer solutions;

  @Option(names = "--first", description = "Stop at the first plan.")
  private boolean first;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the result, the plans and their final models to this folder.")
  private @Nullable Path out;

  @Mixin private final SearchOptions search = new SearchOptions();

  @Override
  ExitCode run(Console console) {
    Inputs inputs = input.load(console);
    OutputFolder folder = out == null ? null : ResultFiles.folder(out, inputs.guard());
    Result result = search.run(inputs, console, explorer -> explore(explorer, inputs));
    result.warnings().forEach(console::warn);
    // Text comes first, so that a full disk does not cost the user the result.
    if (!json) {
      console.out().append(ResultText.of(result)).flush();
    }
    if (folder != null) {
      ResultFiles.write(
          result,
          inputs.model(),
          () ->
              ExplorationReport.html(
                  inputs.title(), inputs.problem(), inputs.model().scope(), result),
          folder,
          console::warn);
      folder.removeStale().forEach(console::warn);
      console.tell("Wrote the results to " + out);
    }
    if (json) {
      ResultJson.of(result).writeTo(console.out());
    }
    return switch (result.status()) {
      case OPTIMAL, SOLVED -> ExitCode.DONE;
      case INFEASIBLE -> ExitCode.NO;
      case UNKNOWN -> ExitCode.NO_ANSWER;
    };
  }

  private Result explore(Explorer explorer, Inputs inputs) {
    Optional.ofNullable(solutions).ifPresent(explorer::solutions);
    return explorer.strategy(strategy).first(first).explore(inputs.model().scope());
  }
}

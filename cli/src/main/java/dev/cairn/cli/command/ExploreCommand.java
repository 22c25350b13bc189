package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.OutputFolder;
import dev.cairn.cli.output.ResultFiles;
import dev.cairn.cli.output.ResultJson;
import dev.cairn.cli.output.ResultText;
import dev.cairn.cli.report.ExplorationReport;
import dev.cairn.dse.Plan;
import dev.cairn.dse.internal.model.Multiplicities;
import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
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
  /** However late it is, the stages of writing get this much. */
  private static final Duration LEAST_TIME = Duration.ofMillis(300);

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
      names = "--waves",
      description = "Group the steps into few waves, each safe in every order.")
  private boolean waves;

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
    Deadline deadline = search.start(console);
    Result result = search.run(inputs, console, deadline, explorer -> explore(explorer, inputs));
    result =
        ResultJson.fitting(
            result,
            (json ? 1 : 0) + (folder == null ? 0 : 1),
            deadline.left(Overtime.WRITING, LEAST_TIME));
    result.warnings().forEach(console::warn);
    result.best().ifPresent(best -> warnOfInput(best, inputs.model().scope(), console));
    // Text comes first, so that a kill while the files are written does not cost the user the
    // result.
    if (!json) {
      ResultText.print(
          result,
          console.out(),
          deadline.ending(folder == null ? Overtime.WRITING : Overtime.SEARCHING, LEAST_TIME));
    }
    boolean isWritten = folder == null || write(result, inputs, folder, deadline, console);
    if (json) {
      ResultJson.of(result).writeTo(console.out());
    }
    return isWritten ? codeOf(result) : ExitCode.BAD_INPUT;
  }

  private boolean write(
      Result result, Inputs inputs, OutputFolder folder, Deadline deadline, Console console) {
    try (folder) {
      ResultFiles.write(
          result,
          inputs.model(),
          () ->
              ExplorationReport.html(
                  inputs.title(),
                  limits(),
                  inputs.problem(),
                  inputs.model().scope(),
                  result,
                  deadline.ending(Overtime.WRITING, LEAST_TIME)),
          folder,
          deadline,
          console::warn);
      return folder.publish(console);
    }
  }

  private List<String> limits() {
    return Stream.concat(search.limits().stream(), first ? Stream.of("--first") : Stream.empty())
        .toList();
  }

  /** A plan's own warnings cover the objects that it changes. */
  private static void warnOfInput(Plan plan, Notifier model, Console console) {
    List<Multiplicities.Breach> breaches = Multiplicities.in(model);
    if (!breaches.isEmpty()) {
      ObjectNames names = ObjectNames.of(model);
      Set<Object> touched = new HashSet<>();
      for (Step step : plan.steps()) {
        step.changes()
            .forEach(
                change ->
                    touched.addAll(
                        Arrays.asList(change.object(), change.oldValue(), change.newValue())));
      }
      Multiplicities.summary(
              breaches.stream()
                  .filter(breach -> !touched.contains(names.nameOf(breach.object())))
                  .toList(),
              names::nameOf)
          .forEach(line -> console.warn("like the input, the result breaks " + line));
    }
  }

  private static ExitCode codeOf(Result result) {
    return switch (result.status()) {
      case OPTIMAL, SOLVED -> ExitCode.DONE;
      case INFEASIBLE -> ExitCode.NO;
      case UNKNOWN -> ExitCode.NO_ANSWER;
    };
  }

  private Result explore(Explorer explorer, Inputs inputs) {
    Optional.ofNullable(solutions).ifPresent(explorer::solutions);
    return explorer.strategy(strategy).first(first).waves(waves).explore(inputs.model().scope());
  }
}

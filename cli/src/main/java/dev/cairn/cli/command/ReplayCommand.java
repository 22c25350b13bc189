package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.ResultJson;
import dev.cairn.dse.Plan;
import dev.cairn.dse.PlanFiles;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.plan.PlanException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check a plan step by step on a model.",
    footer = {
      "  cairn replay cloud.cairn results/plan-1.json",
      "  cairn replay maintenance.cairn plan.json -m today.xmi --out after.xmi"
    })
final class ReplayCommand extends Job {
  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description = "A plan as JSON; of a whole result, the first plan is taken.")
  private Path planFile = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the final model as XMI, if the plan is valid.")
  private @Nullable Path out;

  @Mixin private final MatcherOption matcher = new MatcherOption();

  @Override
  ExitCode run(Console console) {
    Inputs inputs = input.load(console);
    inputs.requireRoomForModel(out, planFile);
    Plan plan;
    try {
      plan =
          inputs
              .problem()
              .replay(
                  PlanFiles.readSteps(planFile, inputs.problem()),
                  inputs.model().scope(),
                  matcher.backend());
    } catch (PlanException failure) {
      return refuse(failure, console);
    }
    plan.warnings().forEach(console::warn);
    if (json) {
      ResultJson.of(plan).with("valid", true).writeTo(console.out());
    } else {
      console.out().print("The plan is valid: " + PlanFiles.toText(plan));
    }
    // The verdict comes first, so that a model that cannot be saved does not cost it.
    if (out != null) {
      inputs.model().saveAfter(plan, out, console::warn);
      console.tell("Wrote the final model to " + out);
    }
    return ExitCode.DONE;
  }

  private ExitCode refuse(PlanException failure, Console console) {
    if (json) {
      Json.document()
          .with("valid", false)
          .with("step", failure.step())
          .with("message", failure.getMessage())
          .writeTo(console.out());
    } else {
      console.out().print("The plan is not valid on this model.\n");
    }
    console.tell(planFile + ": " + Texts.oneLine(String.valueOf(failure.getMessage())));
    return ExitCode.NO;
  }
}

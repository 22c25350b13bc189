package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.TransformationOutput;
import dev.cairn.dse.internal.model.Multiplicities;
import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.live.Transformation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Fire the rules by priority for as long as possible. A step that would break a constraint is skipped.",
    footer = {
      "  cairn transform orm.cairn -m shop.xmi --out mapped.xmi",
      "  cairn transform sierpinski.cairn --max-steps 100 --json"
    })
final class TransformCommand extends Job {
  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Converters.NonNegativeLong.class,
      description = "Stop after N steps.")
  private long maxSteps = Long.MAX_VALUE;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Stop after this time: 500ms, 30s, 2m, 1h.")
  private @Nullable Duration timeout;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the final model in the format that the extension names, also if a limit ended the run.")
  private @Nullable Path out;

  @Mixin private final MatcherOption matcher = new MatcherOption();

  @Override
  ExitCode run(Console console) {
    Inputs inputs = input.load(console);
    inputs.requireRoomForModel(out);
    Transformation transformation =
        Transformation.of(inputs.problem())
            .maxSteps(maxSteps)
            .matcher(matcher.backend())
            .cancelWhen(console.watchForInterrupt());
    Optional.ofNullable(timeout).ifPresent(transformation::timeout);
    long start = System.nanoTime();
    Transformation.Summary summary = transformation.run(inputs.model().scope());
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    summary.warnings().forEach(console::warn);
    if (summary.firings().isEmpty()) {
      console.warn("the file has no rules");
    }
    Notifier model = inputs.model().scope();
    List<Multiplicities.Breach> breaches = Multiplicities.in(model);
    if (!breaches.isEmpty()) {
      Multiplicities.summary(breaches, ObjectNames.of(model)::nameOf)
          .forEach(line -> console.warn("the result breaks " + line));
    }
    if (json) {
      TransformationOutput.toJson(summary, millis).writeTo(console.out());
    } else {
      console.out().print(TransformationOutput.toText(summary));
    }
    if (out != null && summary.ending() != Transformation.Ending.INVALID_INPUT) {
      inputs.model().saveAs(out, console::warn);
      console.tell("Wrote the final model to " + out);
    }
    return switch (summary.ending()) {
      case FINISHED -> ExitCode.DONE;
      case INVALID_INPUT -> ExitCode.NO;
      case MAX_STEPS, TIMEOUT, INTERRUPT -> ExitCode.NO_ANSWER;
    };
  }
}

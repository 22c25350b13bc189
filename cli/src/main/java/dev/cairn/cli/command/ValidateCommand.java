package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.LoadedModel;
import dev.cairn.cli.output.ViolationList;
import dev.cairn.dse.Problem;
import dev.cairn.dse.validation.LiveValidation;
import dev.cairn.dse.validation.Severity;
import dev.cairn.dse.validation.Validator;
import dev.cairn.dse.validation.Violation;
import dev.cairn.matcher.diagnostic.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "List the violations of the @Constraint patterns. Only errors make a model invalid.",
    footer = {"  cairn validate checks.vql -m shop.xmi", "  cairn validate p2p.cairn --watch"})
final class ValidateCommand extends Job {
  @Option(
      names = "--watch",
      description =
          "Validate again whenever the model, the patterns or a metamodel change, until Ctrl-C. With --json, print one line for each run.")
  private boolean watch;

  @Option(
      names = "--multiplicities",
      description =
          "Also report each feature with more or fewer values than its metamodel allows, as an error.")
  private boolean multiplicities;

  @Mixin private final MatcherOption matcher = new MatcherOption();

  @Override
  ExitCode run(Console console) {
    return watch ? keepValidating(console) : validate(console, files -> {});
  }

  private ExitCode keepValidating(Console console) {
    BooleanSupplier stop = console.watchForInterrupt();
    FileWatch files = new FileWatch();
    files.add(input.namedFiles());
    ExitCode latest;
    do {
      try {
        latest = validate(console, files::add);
      } catch (InputException broken) {
        latest = Failures.report(broken, console);
        files.add(List.of(Path.of(broken.position().file())));
        files.addFolders();
      }
      console.tell("Watching for changes; Ctrl-C ends it.");
    } while (files.awaitChange(stop));
    return latest;
  }

  private ExitCode validate(Console console, Consumer<List<Path>> onRead) {
    Problem problem = input.loadProblem(console);
    onRead.accept(problem.files());
    Validator validator = Validator.of(problem.patterns());
    Path file = input.modelFile(problem);
    onRead.accept(List.of(file));
    LoadedModel model = new LoadedModel(problem.loadModelWithLines(file));
    InputOptions.warnOf(model.main(), problem, console);
    onRead.accept(model.files());
    // The model may have named further metamodels.
    onRead.accept(problem.files());
    if (validator.constraints().isEmpty() && !multiplicities) {
      console.warn("no pattern has a @Constraint annotation, so nothing was checked");
    }
    try (LiveValidation validation = validator.watch(model.scope(), matcher.backend())) {
      List<Violation> found = new ArrayList<>(validation.violations());
      if (multiplicities) {
        found.addAll(Validator.multiplicities(model.scope()));
      }
      ViolationList violations = new ViolationList(found, model.scope(), file);
      validation.warnings().forEach(console::warn);
      if (!json) {
        violations.print(console.out());
      } else if (watch) {
        console.out().print(violations.toJson().toCompactString());
      } else {
        violations.toJson().writeTo(console.out());
      }
      return violations.count(Severity.ERROR) > 0 ? ExitCode.NO : ExitCode.DONE;
    }
  }
}

package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.GraphFile;
import dev.cairn.cli.output.ResultJson;
import dev.cairn.cli.output.ResultText;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.result.StateCount;
import dev.cairn.matcher.diagnostic.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Count all reachable states that keep the constraints.",
    footer = {
      "  cairn states cloud.cairn --set maxUnused=4",
      "  cairn states cloud.cairn --max-depth 4 --export space.dot"
    })
final class StatesCommand extends Job {
  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "Write the state graph to a .dot or .graphml file.")
  private @Nullable Path export;

  @Mixin private final SearchOptions search = new SearchOptions();

  @Override
  ExitCode run(Console console) {
    if (export != null) {
      search.common.cluster.refuse("--export", "the state graph is never gathered in one place");
    }
    Inputs inputs = input.load(console);
    List<InputException> failures = new ArrayList<>();
    StateCount count =
        search.run(
            inputs,
            console,
            search.start(console),
            explorer -> count(explorer, inputs, failures::add));
    count.warnings().forEach(console::warn);
    count
        .brokenInInput()
        .forEach(
            broken ->
                console.warn(
                    "no state counts, since the input model breaks constraint "
                        + Texts.oneLine(broken.toString())));
    if (json) {
      ResultJson.of(count).writeTo(console.out());
    } else {
      console.out().print(ResultText.of(count));
    }
    if (!failures.isEmpty()) {
      throw failures.get(0);
    } else if (export != null) {
      console.tell("Wrote the state graph to " + export);
    }
    return count.complete() ? ExitCode.DONE : ExitCode.NO_ANSWER;
  }

  private StateCount count(Explorer explorer, Inputs inputs, Consumer<InputException> failure) {
    Notifier model = inputs.model().scope();
    if (export == null) {
      return explorer.countStates(model);
    }
    inputs.guard().requireFile(export);
    return GraphFile.write(export, graph -> explorer.countStates(model, graph), failure);
  }
}

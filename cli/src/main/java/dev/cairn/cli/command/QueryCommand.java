package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.MatchTables;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "List the matches of the public patterns.",
    footer = {
      "  cairn query railway.vql --metamodel railway.ecore -m railway.xmi --count",
      "  cairn query maintenance.cairn --pattern overloaded --json"
    })
final class QueryCommand extends Job {
  @Option(names = "--pattern", paramLabel = "NAME", description = "Only this pattern. Repeatable.")
  private List<String> patterns = new ArrayList<>();

  @Option(names = "--count", description = "Only count the matches.")
  private boolean count;

  @Option(names = "--explain", description = "Also print each plan, with the size of its nodes.")
  private boolean explain;

  @Mixin private final MatcherOption matcher = new MatcherOption();

  @Override
  ExitCode run(Console console) {
    Inputs inputs = input.load(console);
    Patterns declared = inputs.problem().patterns();
    Notifier model = inputs.model().scope();
    MatchTables tables = new MatchTables(model);
    StringBuilder plans = new StringBuilder();
    try (QueryEngine engine = QueryEngine.on(model, declared, matcher.backend())) {
      for (String name : patterns.isEmpty() ? declared.names() : patterns) {
        if (count) {
          tables.addCount(name, engine.count(name));
        } else {
          tables.addMatches(name, engine.matches(name));
        }
        if (explain) {
          plans.append('\n').append(engine.query(name).explain());
        }
      }
      engine.warnings().forEach(console::warn);
    }
    if (declared.names().isEmpty() && patterns.isEmpty()) {
      console.warn("the file has no public patterns");
    }
    if (json) {
      tables.toJson().writeTo(console.out());
      plans.toString().lines().forEach(console::tell);
    } else {
      tables.print(console.out());
      console.out().print(plans);
    }
    return ExitCode.DONE;
  }
}

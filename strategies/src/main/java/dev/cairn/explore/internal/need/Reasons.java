package dev.cairn.explore.internal.need;

import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Names;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says why needs cannot be met. */
public final class Reasons {
  private static final int MOST_REASONS = 5;
  private static final int MOST_LINKS_OF_A_CHAIN = 4;

  private final Space space;
  private final Set<NeedGraph.Task> explained = new HashSet<>();

  private Reasons(Space space) {
    this.space = space;
  }

  /** Returns a sentence for each of the first few impossible needs of the goals. */
  public static List<String> of(NeedGraph graph, Space space) {
    List<String> reasons = new ArrayList<>();
    int impossible = 0;
    for (NeedGraph.Root root : graph.roots()) {
      if (!root.task().isPossible() && impossible++ < MOST_REASONS) {
        reasons.add(
            "Goal '" + root.goal().name() + "' " + new Reasons(space).explain(root.task()) + ".");
      }
    }
    if (impossible > MOST_REASONS) {
      reasons.add(
          "The goals need " + (impossible - MOST_REASONS) + " more changes that no step can make.");
    }
    return reasons;
  }

  private String explain(NeedGraph.Task task) {
    List<Change> changes = task.need().changes();
    if (changes.isEmpty()) {
      return "is kept from holding by facts that no rule changes" + objectsOf(task.need());
    }
    String wanted =
        "needs " + changes.stream().map(this::describe).collect(Collectors.joining(" or "));
    if (!explained.add(task)) {
      return wanted + ", which closes a circle";
    } else if (explained.size() > MOST_LINKS_OF_A_CHAIN) {
      return wanted + ", which cannot happen";
    } else if (task.options().isEmpty()) {
      return wanted + ", but no rule can bring that about";
    }
    return wanted
        + ", but "
        + task.options().stream().map(this::explain).collect(Collectors.joining("; and "));
  }

  private String explain(NeedGraph.Option option) {
    RuleDefinition rule = space.problem().rules().get(option.remedy().rule());
    String step =
        "rule '"
            + rule.name()
            + "'"
            + option.remedy().boundParameters().stream()
                .map(
                    parameter ->
                        rule.precondition().parameters().get(parameter).name()
                            + "="
                            + space.names().plain(option.remedy().arguments()[parameter]))
                .reduce((one, other) -> one + ", " + other)
                .map(arguments -> " with " + arguments)
                .orElse("");
    if (!space.hasUsesLeft(option.remedy().rule())) {
      return step + " has no use left";
    }
    Obstruction obstruction = option.obstruction();
    return obstruction != null
        ? step + " cannot be used: " + obstruction.describe(space.names())
        : step
            + " first "
            + explain(
                option.prerequisites().stream()
                    .filter(task -> !task.isPossible())
                    .findFirst()
                    .orElseThrow());
  }

  private String describe(Change change) {
    String call = call(change.question().source(), change.row(), space.names());
    return change.isOfDegree()
        ? "a change in " + call
        : call + (change.now() == Cells.TRUE ? " to stop holding" : " to hold");
  }

  private String objectsOf(Need need) {
    List<String> objects =
        Arrays.stream(need.objects())
            .filter(Cells::isObject)
            .distinct()
            .mapToObj(cell -> String.valueOf(space.names().plain(cell)))
            .toList();
    return objects.isEmpty() ? "" : ", about " + String.join(", ", objects);
  }

  static String call(Source source, long[] row, Names names) {
    return Arrays.stream(row)
        .mapToObj(cell -> cell == Cells.NONE ? "_" : String.valueOf(names.plain(cell)))
        .collect(Collectors.joining(", ", source + "(", ")"));
  }
}

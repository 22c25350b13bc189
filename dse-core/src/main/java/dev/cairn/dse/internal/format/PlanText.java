package dev.cairn.dse.internal.format;

import dev.cairn.dse.plan.Change;
import dev.cairn.dse.plan.Step;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The forms of a plan that people read: numbered steps, and a table. */
public final class PlanText {
  private PlanText() {}

  /** Returns, for example, {@code 9 steps, cost 9, power = 410}. */
  public static String summary(
      List<Step> steps, double cost, Map<String, Number> objectives, List<Double> durations) {
    StringBuilder text = new StringBuilder(Texts.counted(steps.size(), "step"));
    if (Waves.areIn(steps)) {
      text.append(" in " + Texts.counted(Waves.of(steps).size(), "wave"));
    }
    if (!durations.isEmpty()) {
      text.append(", expected duration " + Waves.total(durations));
    }
    text.append(", cost " + Texts.number(cost));
    objectives.forEach((name, value) -> text.append(", " + name + " = " + Texts.exact(value)));
    return text.toString();
  }

  /** Writes a line for each step, and one under it for each of its changes. */
  public static void numbered(List<Step> steps, Writer out) {
    int width = Integer.toString(steps.size()).length() + 2;
    for (int i = 0; i < steps.size(); i++) {
      StringBuilder text = new StringBuilder();
      int wave = steps.get(i).wave();
      if (wave != (i == 0 ? Step.NO_WAVE : steps.get(i - 1).wave())) {
        text.append(
            "Wave " + wave + ": " + Texts.counted(Waves.endOf(steps, i) - i, "step") + "\n");
      }
      String number = Integer.toString(i + 1);
      text.append(" ".repeat(width - number.length()) + number + ". ");
      text.append(Texts.oneLine(steps.get(i).toString())).append('\n');
      for (Change change : steps.get(i).changes()) {
        text.append(" ".repeat(width + 4)).append(Texts.oneLine(describe(change))).append('\n');
      }
      write(out, text.toString());
    }
  }

  /** Writes a header, and a row for each step. */
  public static void table(List<Step> steps, Writer out) {
    // The wave comes last, so that the other columns are where they are without one.
    int columns = Waves.areIn(steps) ? 6 : 5;
    write(
        out,
        Csv.line(
            List.of("step", "rule", "arguments", "creates", "changes", "wave")
                .subList(0, columns)));
    int number = 0;
    for (Step step : steps) {
      List<?> row =
          List.of(
              ++number,
              step.rule(),
              step.arguments().entrySet().stream()
                  .map(Object::toString)
                  .collect(Collectors.joining(", ")),
              String.join(", ", step.creates()),
              step.changes().stream().map(PlanText::describe).collect(Collectors.joining(", ")),
              step.wave());
      write(out, Csv.line(row.subList(0, columns)));
    }
  }

  private static void write(Writer out, String text) {
    try {
      out.write(text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String describe(Change change) {
    String object = change.type() + " " + change.object();
    String slot = change.feature() + " of " + object;
    return switch (change.kind()) {
      case CREATE -> "create " + object;
      case DELETE -> "delete " + object;
      case ADD -> "add " + change.newValue() + " to " + slot;
      case REMOVE -> "remove " + change.oldValue() + " from " + slot;
      case SET ->
          (change.newValue() == null ? "unset " + slot : "set " + slot + " to " + change.newValue())
              + (change.oldValue() == null ? "" : " (was " + change.oldValue() + ")");
    };
  }
}

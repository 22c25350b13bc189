package dev.cairn.dse;

import dev.cairn.dse.internal.format.PlanJson;
import dev.cairn.dse.internal.format.PlanReader;
import dev.cairn.dse.internal.format.PlanText;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes plans as JSON, text and CSV, and reads them from JSON. The resource {@code
 * dev/cairn/dse/plan.schema.json} describes the JSON. All methods may be called from any thread.
 */
public final class PlanFiles {
  private PlanFiles() {}

  /** Returns the plan as JSON, which later versions of Cairn will read too. */
  public static String toJson(Plan plan) {
    return PlanJson.of(plan.steps(), plan.cost(), plan.exactObjectives(), plan.expectedDurations())
        .toString();
  }

  /** Returns a summary and the numbered steps with their changes, for people to read. */
  public static String toText(Plan plan) {
    StringWriter text = new StringWriter();
    text.write(
        PlanText.summary(
                plan.steps(), plan.cost(), plan.exactObjectives(), plan.expectedDurations())
            + "\n");
    PlanText.numbered(plan.steps(), text);
    return text.toString();
  }

  /**
   * Returns a header and a row for each step. Text that a spreadsheet would take for a formula gets
   * an apostrophe in front.
   */
  public static String toCsv(Plan plan) {
    StringWriter text = new StringWriter();
    PlanText.table(plan.steps(), text);
    return text.toString();
  }

  /**
   * Reads the steps of a JSON plan, for {@link Problem#replay}. Only their rules, arguments and
   * waves are read. Of a whole result, the first plan is taken.
   *
   * @throws InputException if the file is no plan, is of a later format, or uses a rule or a
   *     parameter that the problem lacks
   */
  public static List<Step> readSteps(Path file, Problem problem) {
    return new PlanReader(problem.internal().compiled().definition()).read(file);
  }
}

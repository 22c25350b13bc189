package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.live.Transformation;
import java.util.ArrayList;
import java.util.List;

/** What a transformation did, for people and for programs. */
public final class TransformationOutput {
  private TransformationOutput() {}

  public static Json toJson(Transformation.Summary summary, long millis) {
    boolean complete = summary.ending() == Transformation.Ending.FINISHED;
    return Json.document()
        .with("complete", complete)
        .with("stoppedBy", complete ? null : summary.ending())
        .with("steps", summary.steps())
        .with("rules", summary.firings())
        .with("brokenInInput", summary.brokenInInput())
        .with("statistics", new Json().with("skipped", summary.skipped()).with("millis", millis));
  }

  public static String toText(Transformation.Summary summary) {
    String steps = Texts.counted(summary.steps(), "step");
    List<String> lines = new ArrayList<>();
    lines.add(
        switch (summary.ending()) {
          case FINISHED -> "Finished after " + steps + ": no rule can fire.";
          case INVALID_INPUT -> "Nothing was fired, since the input model breaks a constraint.";
          case MAX_STEPS -> "Stopped by --max-steps after " + steps + "; there is more to fire.";
          case TIMEOUT -> "Stopped by --timeout after " + steps + ".";
          case INTERRUPT -> "Interrupted after " + steps + ".";
        });
    if (summary.brokenInInput().isEmpty()) {
      summary
          .firings()
          .forEach((rule, count) -> lines.add("  " + rule + ": " + Texts.grouped(count)));
    }
    summary.brokenInInput().forEach(broken -> lines.add("  " + Texts.oneLine(broken)));
    if (summary.skipped() > 0) {
      lines.add(
          "Skipped "
              + Texts.counted(summary.skipped(), "step")
              + " that would have broken a constraint.");
    }
    return String.join("\n", lines) + "\n";
  }
}

package dev.cairn.cli.report;

import dev.cairn.cli.report.drawing.Storyboard;
import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.explore.Result;
import dev.cairn.matcher.internal.io.AtomicFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.notify.Notifier;

/** The {@code report.html} of an exploration. */
public final class ExplorationReport {
  private static final List<String> FILES =
      List.of(
          "explore.css",
          "drawing.css",
          "state.js",
          "drawing.js",
          "viewport.js",
          "steps.js",
          "player.js",
          "objectives.js",
          "explanation.js",
          "explore.js");

  private ExplorationReport() {}

  /**
   * Writes the report, all of it or nothing.
   *
   * @param title what was explored, such as the names of the files
   * @param model the model that was explored
   */
  public static void write(
      Path file, String title, Problem problem, Notifier model, Result result) {
    ProblemDefinition definition = problem.internal().fittedTo(model);
    Storyboard storyboard = new Storyboard(model, definition.metamodels());
    Map<String, Object> data = verdict(result);
    data.put("title", title);
    data.put(
        "objectives",
        definition.objectives().stream()
            .map(
                objective ->
                    Map.of("name", objective.formula().name(), "maximize", objective.maximize()))
            .toList());
    data.put("plans", plans(result.solutions(), storyboard));
    result
        .explanation()
        .ifPresent(
            explanation -> data.put("explanation", ExplanationData.of(explanation, storyboard)));
    data.put("model", storyboard.finish());
    AtomicFiles.writeText(file, Page.render(FILES, data));
  }

  private static Map<String, Object> verdict(Result result) {
    Map<String, Object> data = new HashMap<>();
    data.put("status", result.status().name().toLowerCase(Locale.ROOT));
    result.stoppedBy().ifPresent(reason -> data.put("stoppedBy", reason.name()));
    data.put("strategy", result.strategy());
    // A long can be too large for JavaScript's numbers.
    data.put("seed", Long.toString(result.seed()));
    data.put("states", result.statistics().states());
    data.put("firings", result.statistics().firings());
    data.put("seconds", seconds(result.statistics().time()));
    data.put("warnings", result.warnings());
    data.put(
        "history",
        result.history().stream()
            .map(best -> List.of(seconds(best.time()), best.value()))
            .toList());
    return data;
  }

  private static List<Map<String, Object>> plans(List<Plan> plans, Storyboard storyboard) {
    List<List<Map<String, Object>>> told =
        storyboard.tell(plans.stream().map(Plan::steps).toList());
    List<Map<String, Object>> data = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      data.add(
          Map.of(
              "length",
              plan.length(),
              "cost",
              plan.cost(),
              "values",
              plan.objectives().values(),
              "frames",
              told.get(i)));
    }
    return data;
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}

package dev.cairn.cli.report;

import dev.cairn.cli.output.ResultJson;
import dev.cairn.cli.report.drawing.Storyboard;
import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Explanation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.notify.Notifier;

/** The {@code report.html} of an exploration. */
public final class ExplorationReport {
  private static final List<String> FILES =
      List.of(
          "explore.css",
          "drawing.css",
          "state.js",
          "links.js",
          "drawing.js",
          "viewport.js",
          "steps.js",
          "player.js",
          "objectives.js",
          "explanation.js",
          "explore.js");

  private ExplorationReport() {}

  /**
   * Returns the page.
   *
   * @param title what was explored, such as the names of the files
   * @param model the model that was explored
   * @param isLate ends the laying out of drawings
   */
  public static String html(
      String title, Problem problem, Notifier model, Result result, BooleanSupplier isLate) {
    ProblemDefinition definition = problem.internal().fittedTo(model);
    Storyboard storyboard = new Storyboard(model, definition.metamodels());
    Json data = verdict(result);
    data.with("title", title);
    data.with(
        "objectives",
        definition.objectives().stream()
            .map(
                objective ->
                    new Json()
                        .with("name", objective.formula().name())
                        .with("maximize", objective.maximize()))
            .toList());
    data.with("plans", plans(result.solutions(), storyboard));
    result
        .explanation()
        .ifPresent(
            explanation ->
                data.with(
                    "explanation",
                    ResultJson.explanation(explanation)
                        .with("frame", frame(explanation, storyboard))));
    data.with("model", storyboard.finish(isLate));
    return Page.render(FILES, data);
  }

  private static Json verdict(Result result) {
    Json data = new Json();
    data.with("status", result.status());
    data.with("stoppedBy", result.stoppedBy().orElse(null));
    data.with("strategy", result.strategy());
    // A long can be too large for JavaScript's numbers.
    data.with("seed", Long.toString(result.seed()));
    data.with("states", result.statistics().states());
    data.with("firings", result.statistics().firings());
    data.with("seconds", seconds(result.statistics().time()));
    data.with("warnings", result.warnings());
    data.with(
        "history",
        result.history().stream()
            .map(best -> List.of(seconds(best.time()), best.value()))
            .toList());
    return data;
  }

  private static List<Json> plans(List<Plan> plans, Storyboard storyboard) {
    List<List<Json>> told = storyboard.tell(plans.stream().map(Plan::steps).toList());
    List<Json> data = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      data.add(
          new Json()
              .with("length", plan.length())
              .with("cost", plan.cost())
              .with("values", plan.objectives().values())
              .with("frames", told.get(i)));
    }
    return data;
  }

  private static Json frame(Explanation explanation, Storyboard storyboard) {
    return storyboard.point(Blame.atFault(explanation), Blame.inTheWay(explanation));
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}

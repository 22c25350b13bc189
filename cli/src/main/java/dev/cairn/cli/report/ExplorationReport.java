package dev.cairn.cli.report;

import dev.cairn.cli.output.ResultJson;
import dev.cairn.cli.report.drawing.Storyboard;
import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Waves;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Explanation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.notify.Notifier;

/** The {@code report.html} of an exploration. */
public final class ExplorationReport {
  private static final List<String> FILES =
      List.of(
          "explore.css",
          "drawing.css",
          "overview.css",
          "state.js",
          "labels.js",
          "loads.js",
          "links.js",
          "drawing.js",
          "viewport.js",
          "search.js",
          "steps.js",
          "map.js",
          "tables.js",
          "inspector.js",
          "stage.js",
          "progress.js",
          "address.js",
          "player.js",
          "ending.js",
          "objectives.js",
          "explanation.js",
          "explore.js");

  private ExplorationReport() {}

  /**
   * Returns the page.
   *
   * @param title what was explored, such as the names of the files
   * @param limits those of the search, as on a command line
   * @param model the model that was explored
   * @param isLate ends the measuring of plans and the laying out of drawings
   */
  public static String html(
      String title,
      List<String> limits,
      Problem problem,
      Notifier model,
      Result result,
      BooleanSupplier isLate) {
    ProblemDefinition definition = problem.internal().fittedTo(model);
    Storyboard storyboard = new Storyboard(model, definition.metamodels());
    Json data = verdict(result);
    data.with("title", title).with("limits", limits);
    data.with("params", problem.internal().compiled().patterns().params());
    Surveys surveys =
        new Surveys(() -> Result.internalSurvey(definition, model), storyboard.objects(), isLate);
    data.with(
        "objectives",
        definition.objectives().stream()
            .map(
                objective ->
                    new Json()
                        .with("name", objective.formula().name())
                        .with("maximize", objective.maximize()))
            .toList());
    data.with("plans", plans(result.solutions(), storyboard, surveys));
    result
        .explanation()
        .ifPresent(
            explanation ->
                data.with(
                    "explanation",
                    ResultJson.explanation(explanation)
                        .with("path", path(result, explanation, storyboard, surveys))));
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
    OptionalDouble bound = result.statistics().bound();
    data.with("bound", bound.isPresent() ? bound.getAsDouble() : null);
    data.with("warnings", result.warnings());
    data.with(
        "history",
        result.history().stream()
            .map(best -> List.of(seconds(best.time()), best.value()))
            .toList());
    return data;
  }

  private static List<Json> plans(List<Plan> plans, Storyboard storyboard, Surveys surveys) {
    List<List<Json>> told = storyboard.tell(plans.stream().map(Plan::steps).toList());
    List<Json> data = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      data.add(
          new Json()
              .with("length", plan.length())
              .with("cost", plan.cost())
              .with("values", plan.objectives().values())
              .with(
                  "waves",
                  Waves.areIn(plan.steps())
                      ? plan.waves().stream().map(List::size).toList()
                      : List.of())
              .with("durations", plan.expectedDurations())
              .with("survey", surveys.of(plan.steps().subList(0, told.get(i).size() - 1)))
              .with("frames", told.get(i)));
    }
    return data;
  }

  /** Returns the way to the state of which the explanation speaks, in the form of a plan. */
  private static Json path(
      Result result, Explanation explanation, Storyboard storyboard, Surveys surveys) {
    List<Step> steps = result.internalNearest();
    List<Json> frames =
        storyboard.point(steps, Blame.atFault(explanation), Blame.inTheWay(explanation));
    return new Json()
        .with("length", steps.size())
        .with("survey", surveys.of(steps.subList(0, frames.size() - 2)))
        .with("frames", frames);
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}

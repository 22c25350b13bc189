package dev.cairn.cli.output;

import dev.cairn.dse.Plan;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.PlanJson;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Statistics;
import java.time.Duration;
import java.util.List;

/** What searches report, as {@code result.schema.json} and the manual describe it. */
public final class ResultJson {
  /** Writing a step or a change, as measured on a front of a million steps. */
  private static final double NANOS_PER_ENTRY = 1500;

  private ResultJson() {}

  public static Json of(Result result) {
    Statistics statistics = result.statistics();
    return Json.document()
        .with("status", result.status())
        .with("strategy", result.strategy())
        .with("seed", result.seed())
        .with("stoppedBy", result.stoppedBy().orElse(null))
        .with("solutions", Json.each(result.solutions(), ResultJson::of))
        .with("warnings", result.warnings())
        .with("explanation", result.explanation().map(ResultJson::explanation).orElse(null))
        .with(
            "statistics",
            withEffort(new Json().with("states", statistics.states()), statistics)
                .with(
                    "bound",
                    statistics.bound().isPresent() ? statistics.bound().getAsDouble() : null));
  }

  /**
   * Returns the result with as many plans as can be written so many times in the time, and at least
   * the best.
   */
  public static Result fitting(Result result, int copies, Duration time) {
    List<Plan> plans = result.solutions();
    // Counting every step's changes would itself take long, so the best plan stands for all.
    double changesPerStep =
        result
            .best()
            .map(
                best ->
                    best.steps().stream()
                        .mapToInt(step -> step.changes().size())
                        .average()
                        .orElse(0))
            .orElse(0.0);
    double entries = (1 + changesPerStep) * (double) plans.stream().mapToLong(Plan::length).sum();
    double share = (double) time.toNanos() / (NANOS_PER_ENTRY * entries * copies);
    return share < 1 && plans.size() > 1
        ? result.internalCutTo(Math.max(1, (int) (share * plans.size())))
        : result;
  }

  public static Json of(Plan plan) {
    return PlanJson.of(plan.steps(), plan.cost(), plan.exactObjectives(), plan.expectedDurations());
  }

  public static Json of(StateCount count) {
    return Json.document()
        .with("complete", count.complete())
        .with("stoppedBy", count.stoppedBy().orElse(null))
        .with("states", count.states())
        .with("activations", count.activations())
        .with("depth", count.depth())
        .with("perDepth", count.perDepth())
        .with("deadlocks", count.deadlocks())
        .with("brokenInInput", findings(count.brokenInInput()))
        .with("statistics", withEffort(new Json(), count.statistics()));
  }

  private static Json withEffort(Json json, Statistics statistics) {
    return json.with("firings", statistics.firings()).with("millis", statistics.time().toMillis());
  }

  public static Json explanation(Explanation explanation) {
    return new Json()
        .with("text", explanation.toString())
        .with("brokenInInput", findings(explanation.brokenInInput()))
        .with("nearestSteps", explanation.nearestSteps())
        .with("unmetGoals", findings(explanation.unmetGoals()))
        .with("blocksInNearest", blocks(explanation.blocksInNearest()))
        .with("blocks", blocks(explanation.blocks()))
        .with("neverMatched", explanation.neverMatched())
        .with("reasons", explanation.reasons());
  }

  private static List<Json> findings(List<Explanation.Finding> findings) {
    return findings.stream()
        .map(
            finding -> new Json().with("name", finding.name()).with("elements", finding.elements()))
        .toList();
  }

  private static List<Json> blocks(List<Explanation.Block> blocks) {
    return blocks.stream()
        .map(
            block ->
                new Json()
                    .with("constraint", block.constraint())
                    .with("rule", block.rule())
                    .with("count", block.count())
                    .with("examples", block.examples()))
        .toList();
  }
}

package dev.cairn.dse.internal.format;

import dev.cairn.dse.plan.Change;
import dev.cairn.dse.plan.Step;
import java.util.List;
import java.util.Map;

/** The JSON form of a plan, as {@code plan.schema.json} describes it. */
public final class PlanJson {
  private PlanJson() {}

  public static Json of(
      List<Step> steps, double cost, Map<String, Number> objectives, List<Double> durations) {
    Json values = new Json();
    objectives.forEach((name, value) -> values.with(name, Texts.exact(value)));
    Json plan = Json.document().with("length", steps.size());
    if (Waves.areIn(steps)) {
      plan.with("waves", Waves.of(steps).size());
    }
    if (!durations.isEmpty()) {
      plan.with("expectedDuration", Waves.total(durations))
          .with("waveDurations", durations.stream().map(Texts::number).toList());
    }
    return plan.with("cost", Texts.number(cost))
        .with("objectives", values)
        .with("steps", Json.each(steps, PlanJson::step));
  }

  private static Json step(Step step) {
    return (step.wave() == Step.NO_WAVE ? new Json() : new Json().with("wave", step.wave()))
        .with("rule", step.rule())
        .with("arguments", step.arguments())
        .with("creates", step.creates())
        .with("changes", step.changes().stream().map(PlanJson::change).toList());
  }

  private static Json change(Change change) {
    Json json =
        new Json()
            .with("kind", change.kind())
            .with("object", change.object())
            .with("type", change.type());
    return change.feature() == null
        ? json
        : json.with("feature", change.feature())
            .with("oldValue", change.oldValue())
            .with("newValue", change.newValue());
  }
}

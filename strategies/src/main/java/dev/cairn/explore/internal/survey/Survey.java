package dev.cairn.explore.internal.survey;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/** Replays plans on a copy of the model, and reads its gauges and loads after each step. */
public final class Survey {
  private final Space space;
  private final List<Gauge> goals;
  private final List<Gauge> probes;
  private @Nullable Replayer replayer;

  public Survey(ProblemDefinition problem, Notifier model) {
    space = Spaces.rewriting(problem, ModelCopy.of(model).root(), NetworkOptions.DEFAULT);
    goals = problem.goals().stream().map(goal -> Gauge.ofGoal(goal, space)).toList();
    probes =
        Stream.concat(
                problem.probes().stream(),
                problem.objectives().stream()
                    .filter(objective -> !objective.isTotalCost())
                    .map(Objective::formula))
            .map(formula -> Gauge.ofNumber(formula, space))
            .toList();
  }

  /** The steps must be valid from the input on. Objects go by the names that plans use. */
  public Json of(List<Step> steps) {
    if (replayer != null) {
      replayer.backTo(0);
    }
    List<LoadLog> loads =
        Restrictions.allOf(space).stream()
            .map(each -> new LoadLog(each, space, steps.size()))
            .toList();
    read(0);
    for (int position = 1; position <= steps.size(); position++) {
      Stoppable.poll();
      // An input that breaks a constraint has a survey too, but no replay.
      replayer = replayer == null ? new Replayer(space) : replayer;
      Step step = replayer.take(steps.get(position - 1));
      read(position);
      for (LoadLog log : loads) {
        log.read(step, position);
      }
    }
    return new Json()
        .with("goals", goals.stream().map(Gauge::drain).toList())
        .with("probes", probes.stream().map(Gauge::drain).toList())
        .with("loads", loads.stream().map(LoadLog::data).toList());
  }

  private void read(int position) {
    goals.forEach(gauge -> gauge.read(position));
    probes.forEach(gauge -> gauge.read(position));
  }
}

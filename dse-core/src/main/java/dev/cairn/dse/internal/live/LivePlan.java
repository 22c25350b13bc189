package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.BoundReplay;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.plan.Step;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.notify.Notifier;

/** A plan, with the caller's model and the objects in it that the plan's names stand for. */
public record LivePlan(ProblemDefinition problem, List<Step> steps, Notifier model, Origin origin) {
  /**
   * Returns a copy of the model as it is now, with the plan applied.
   *
   * @throws PlanException if the plan does not work
   */
  public ModelCopy rehearse() {
    ModelCopy copy = ModelCopy.of(model);
    new BoundReplay(problem, copy.root(), origin, copy::copyOf).takeAll(steps);
    return copy;
  }

  /** Returns a replay that edits the model itself, and so may run only inside a command. */
  BoundReplay onModel() {
    return new BoundReplay(problem, model, origin, UnaryOperator.identity());
  }
}

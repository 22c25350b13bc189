package dev.cairn.dse;

import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.replay.Outcome;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/**
 * Steps that reach a problem's goals and never break a constraint, checked by a replay. Immutable.
 */
public final class Plan {
  private final Problem problem;
  private final Outcome outcome;

  Plan(Problem problem, Outcome outcome) {
    this.problem = problem;
    this.outcome = outcome;
  }

  /** Wraps Cairn's own form of a plan. Not part of the API: it may change in any release. */
  public static Plan ofInternal(Problem problem, Outcome outcome) {
    return new Plan(problem, outcome);
  }

  /** Returns the steps, first to last. */
  public List<Step> steps() {
    return outcome.steps();
  }

  /** Returns the number of steps. */
  public int length() {
    return steps().size();
  }

  /** Returns the sum of the steps' costs. */
  public double cost() {
    return outcome.cost();
  }

  /** Returns the values of the objectives in the final state, in the order of declaration. */
  public Map<String, Double> objectives() {
    return outcome.objectives();
  }

  /**
   * Returns a copy of the model with the plan applied, and leaves the model as it is.
   *
   * @throws PlanException if the plan does not work on this model
   */
  public Resource applyToCopy(Resource model) {
    return copyAndApply(model).get(0);
  }

  /**
   * Like {@link #applyToCopy(Resource)}, for a model in several resources; they keep their order.
   */
  public List<Resource> applyToCopy(ResourceSet model) {
    return copyAndApply(model);
  }

  private List<Resource> copyAndApply(Notifier model) {
    ModelCopy copy = ModelCopy.of(model);
    Replayer.replay(problem.internal().fittedTo(model), steps(), copy.root());
    return copy.resources();
  }

  /** Returns the steps, one on each line. */
  @Override
  public String toString() {
    return steps().stream().map(Step::toString).collect(Collectors.joining("\n"));
  }
}

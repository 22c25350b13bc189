package dev.cairn.dse;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.format.Waves;
import dev.cairn.dse.internal.live.LivePlan;
import dev.cairn.dse.internal.live.LiveStepper;
import dev.cairn.dse.internal.live.WholePlanCommand;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.internal.replay.Outcome;
import dev.cairn.dse.plan.PlanCommand;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.plan.Step;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/**
 * Steps that reach a problem's goals and never break a constraint, checked by a replay. Immutable
 * and thread-safe.
 *
 * <p>On the model that it was made from, a plan acts on the very objects that it was made for, even
 * if they have moved or been renamed since, and is refused if one has left. On any other model it
 * looks its objects up by name. It does not keep the model from being collected.
 */
public final class Plan {
  private final Problem problem;
  private final Outcome outcome;

  private final Origin origin;

  private Plan(Problem problem, Outcome outcome, Origin origin) {
    this.origin = origin;
    this.problem = problem;
    this.outcome = outcome;
  }

  /**
   * Wraps Cairn's own form of a plan. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public static Plan internalOf(Problem problem, Outcome outcome, Origin origin) {
    return new Plan(problem, outcome, origin);
  }

  /**
   * Executes the plan on the stack, and throws what the stack would only log. Not part of the API:
   * it may change in any release.
   *
   * @hidden
   */
  public void internalApply(Notifier model, CommandStack stack) {
    WholePlanCommand.apply(on(model), stack);
  }

  /** Returns the steps, first to last. */
  public List<Step> steps() {
    return outcome.steps();
  }

  /** Returns the number of steps. */
  public int length() {
    return steps().size();
  }

  /**
   * Returns the steps by wave. The steps of a wave may run at once: in every order each is enabled,
   * the constraints hold, and the end is the same. In a plan without waves, each step is alone.
   */
  public List<List<Step>> waves() {
    return Waves.of(steps());
  }

  /**
   * Returns the expected time of each wave, in the unit of the rules' delays: the mean of its
   * longest delay. The list is empty if the plan has no waves, or no rule has a delay.
   */
  public List<Double> expectedDurations() {
    return outcome.durations();
  }

  /** Returns the sum of the steps' costs. */
  public double cost() {
    return outcome.cost();
  }

  /** Returns the values of the objectives in the final state, in the order of declaration. */
  public Map<String, Double> objectives() {
    Map<String, Double> values = new LinkedHashMap<>();
    outcome.objectives().forEach((name, value) -> values.put(name, value.doubleValue()));
    return Collections.unmodifiableMap(values);
  }

  /** Like {@link #objectives}, with a {@code BigDecimal} for a value that a double may not hold. */
  public Map<String, Number> exactObjectives() {
    return outcome.objectives();
  }

  /**
   * Returns what the replay noticed: multiplicities of the metamodel that the changed objects break
   * in the end, and expressions that failed or overflowed.
   */
  public List<String> warnings() {
    return outcome.warnings();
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
    return on(model).applyToCopy().resources();
  }

  /**
   * Returns one undoable command that applies the whole plan to a live model: an object with its
   * contents, a resource or a resource set. The plan is tried on a copy now, and again when the
   * command is run.
   *
   * @throws PlanException if a step is not enabled, a constraint breaks or a goal stays unmet
   */
  public PlanCommand toCommand(Notifier model) {
    LivePlan plan = on(model);
    plan.rehearse();
    return new WholePlanCommand(plan);
  }

  /** Starts to apply the plan to a live model one step at a time. Close the result when done. */
  public PlanStepper stepByStep(Notifier model) {
    return new LiveStepper(on(model));
  }

  /** Returns the steps, one on each line. */
  @Override
  public String toString() {
    return steps().stream().map(Step::toString).collect(Collectors.joining("\n"));
  }

  private LivePlan on(Notifier model) {
    return Domain.read(
        model,
        () ->
            new LivePlan(
                problem.internal().fittedTo(model),
                steps(),
                model,
                origin.isIn(model) ? origin : Origin.of(steps(), model)));
  }
}

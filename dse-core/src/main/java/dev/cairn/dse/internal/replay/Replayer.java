package dev.cairn.dse.internal.replay;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.internal.space.Witnesses;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notifier;

/**
 * Takes steps in a space, one at a time, and throws a {@link PlanException} at the first that
 * fails.
 */
public final class Replayer {
  private final Space space;
  private final List<Step> steps = new ArrayList<>();
  private int taken;
  private double cost;

  /** Checks that the space's present state keeps the constraints. */
  public Replayer(Space space) {
    this(space, 0);
  }

  /** Goes on with a plan of which so many steps have been taken. */
  Replayer(Space space, int taken) {
    this.taken = taken;
    this.space = space;
    requireConstraints("the model breaks");
  }

  /** Takes all steps on the given EMF objects, which must be a copy made for this. */
  public static Outcome replay(
      ProblemDefinition problem, List<Step> steps, Notifier copy, NetworkOptions options) {
    Replayer replayer = new Replayer(Spaces.editing(problem, copy, options));
    steps.forEach(replayer::take);
    return replayer.finish();
  }

  /** Takes a step of a plan. */
  public Step take(Step step) {
    return take(new StepResolver(space, step, taken + 1).resolve());
  }

  /** Takes a step that a search found in another space of the same problem and model. */
  public Step take(Activation activation) {
    int number = taken + 1;
    RuleDefinition rule = space.problem().rules().get(activation.rule());
    if (!space.isEnabled(activation)) {
      throw new PlanException(
          number,
          "step "
              + number
              + " cannot be taken: rule '"
              + rule.name()
              + "' "
              + (space.hasUsesLeft(activation.rule())
                  ? "does not match"
                  : "may be used only " + rule.limit() + " times"));
    }
    Map<String, Object> arguments = space.arguments(activation);
    cost += space.cost(activation);
    space.fire(activation);
    StepChanges effect = new StepChanges(space);
    Step step = new Step(rule.name(), arguments, effect.createdNames(), effect.changes());
    steps.add(step);
    taken++;
    requireConstraints("step " + number + ", " + step + ", breaks");
    return step;
  }

  /** Checks that the goals are met, and returns the plan. */
  public Outcome finish() {
    List<Formula> unmet = space.judge().unmetGoals();
    if (!unmet.isEmpty()) {
      throw new PlanException(
          taken,
          "the plan ends after " + taken + " steps without meeting goal " + summary(unmet, "goal"));
    }
    return new Outcome(List.copyOf(steps), cost, space.judge().namedObjectives(cost));
  }

  private void requireConstraints(String culprit) {
    List<Formula> broken = space.judge().brokenConstraints();
    if (!broken.isEmpty()) {
      throw new PlanException(taken, culprit + " constraint " + summary(broken, "constraint"));
    }
  }

  private String summary(List<Formula> formulas, String kind) {
    return formulas.stream()
        .map(formula -> Witnesses.summary(formula, space))
        .collect(Collectors.joining("; and " + kind + " "));
  }
}

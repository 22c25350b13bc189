package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Outcome;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.rule.SelfCheckException;
import org.eclipse.emf.common.notify.Notifier;

/**
 * Replays a solution on a fresh copy of the model, so that no plan is reported on a search's word.
 */
public final class Confirmation {
  private Confirmation() {}

  public static Outcome of(Solution solution, ProblemDefinition problem, Notifier model) {
    try {
      Space fresh = Spaces.editing(problem, ModelCopy.of(model).root());
      Replayer replayer = new Replayer(fresh);
      solution.steps().forEach(replayer::take);
      Outcome outcome = replayer.finish();
      if (!fresh.code().equals(solution.end())) {
        throw new PlanException(solution.steps().size(), "it ends in another state");
      }
      return outcome;
    } catch (PlanException failure) {
      throw new SelfCheckException(
          "a plan that the search found fails on a fresh copy of the model: "
              + failure.getMessage()
              + ". Java actions and methods must depend on the model alone; the self-check finds the one at fault");
    }
  }
}

package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Solution;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a problem's {@code heuristic} against the plans that were found. */
public final class HeuristicAudit {
  private @Nullable String overestimate;

  /** Returns a search that audits the plans of the given one. */
  public Search after(Search search) {
    return run -> {
      search.run(run);
      ProblemDefinition problem = run.space().problem();
      // With objectives, only a finished search has trusted it.
      if (problem.heuristic() != null && (problem.objectives().isEmpty() || run.isSettled())) {
        run.rewind();
        Route route = new Route(run.space());
        for (Solution plan : run.incumbents().all()) {
          audit(plan, route, run.space());
        }
      }
    };
  }

  /** Returns a warning if it was caught. Nothing that the run has proved then stands. */
  public Optional<String> overestimate() {
    return Optional.ofNullable(overestimate);
  }

  private void audit(Solution plan, Route route, Space space) {
    route.cutTo(0);
    for (int taken = 0; overestimate == null && taken <= plan.steps().size(); taken++) {
      double estimate = space.judge().heuristic();
      if (Costs.isBelow(plan.cost(), route.cost() + estimate)) {
        overestimate =
            "the heuristic overestimates, so nothing is proved: it gives "
                + Texts.number(estimate)
                + (taken == 0
                    ? " for the input model"
                    : " after " + Texts.counted(taken, "step") + " of a plan")
                + ", where the rest of the plan costs "
                + Texts.number(Costs.rounded(plan.cost() - route.cost()))
                + "; correct it or leave it out";
      } else if (taken < plan.steps().size()) {
        route.fire(plan.steps().get(taken));
      }
    }
  }
}

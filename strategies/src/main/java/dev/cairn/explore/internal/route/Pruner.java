package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Solution;
import java.util.List;
import java.util.Set;

/**
 * Drops runs of steps from a solution, together with the later steps that then fail, for as long as
 * the goals still hold and no objective gets worse.
 */
final class Pruner {
  private final Run run;
  private final Route route;
  private final Effort effort;
  private final double[] scores;
  private final Set<Activation> indispensable;
  private boolean isLost;

  /** The route must end in a goal state. */
  Pruner(Run run, Route route, Effort effort, Set<Activation> indispensable) {
    this.run = run;
    this.indispensable = indispensable;
    this.route = route;
    this.effort = effort;
    scores = run.incumbents().scores(run.space(), route.cost());
  }

  void prune() {
    for (int width = Math.max(1, route.length() / 4); width > 0; width /= 2) {
      // Late steps come first, since they have the fewest after them to try again.
      for (int at = route.length() - width;
          at >= 0 && effort.remains();
          at = Math.min(at, route.length()) - width) {
        if (run.space().history().subList(at, at + width).stream()
            .noneMatch(indispensable::contains)) {
          tryWithout(at, width);
        }
      }
    }
  }

  private void tryWithout(int at, int width) {
    double cost = route.cost();
    List<Activation> original = route.steps(at);
    List<Move> rest = route.moves(at + width);
    effort.spend(1 + original.size() / Rebuilder.READS_PER_UNIT);
    route.cutTo(at);
    isLost = false;
    route.replay(rest, step -> !isLost && attempt(step));
    if (!isLost
        && !Costs.isBelow(cost, route.cost())
        && run.space().judge().meetsGoals()
        && isNoWorse()) {
      run.consider(route.cost());
    } else {
      route.restore(at, original);
    }
  }

  private boolean attempt(Activation activation) {
    effort.spend(1);
    if (run.space().isEnabled(activation)) {
      route.fire(activation);
      if (route.keepsConstraints()) {
        return true;
      }
      route.cutTo(route.length() - 1);
    }
    isLost = indispensable.contains(activation);
    return false;
  }

  private boolean isNoWorse() {
    return Solution.isNowhereWorse(run.incumbents().scores(run.space(), route.cost()), scores);
  }
}

package dev.cairn.cluster.levels;

import dev.cairn.cluster.shipping.SpaceOptions;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.pattern.Expr;
import java.io.Serializable;

/**
 * What holds for all rounds of a search.
 *
 * @param solutions how many are wanted; 0 for a count of states, in which no step costs anything
 * @param weighted whether steps differ in cost, so that a longer way may be cheaper
 * @param leastStep a cost that no step is below
 */
record Terms(
    SpaceOptions space,
    int partitions,
    int solutions,
    int maxDepth,
    boolean weighted,
    double leastStep)
    implements Serializable {
  static Terms ofCount(Run run, NetworkOptions matcher, int partitions) {
    return new Terms(
        new SpaceOptions(matcher, run.settings().selfCheck()),
        partitions,
        0,
        run.settings().maxDepth(),
        false,
        0);
  }

  static Terms ofSearch(Run run, NetworkOptions matcher, int partitions) {
    Settings settings = run.settings();
    ProblemDefinition problem = run.space().problem();
    double leastStep = Rules.leastCost(problem);
    boolean uniform =
        problem.rules().stream()
            .allMatch(
                rule -> rule.cost() instanceof Expr.Literal && Rules.leastCost(rule) == leastStep);
    return new Terms(
        new SpaceOptions(matcher, settings.selfCheck()),
        partitions,
        settings.solutions(),
        settings.maxDepth(),
        !uniform,
        leastStep);
  }

  boolean seeksPlans() {
    return solutions > 0;
  }

  /** Under a depth limit, a dearer way to a state is of use if it leaves more steps. */
  boolean isNoWorse(double cost, int depth, Node other) {
    return !Costs.isBelow(other.cost(), cost)
        && (maxDepth == Settings.NO_DEPTH_LIMIT || depth <= other.depth());
  }
}

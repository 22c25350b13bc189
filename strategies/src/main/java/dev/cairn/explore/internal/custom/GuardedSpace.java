package dev.cairn.explore.internal.custom;

import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.explore.strategy.Activation;
import dev.cairn.explore.strategy.DesignSpace;
import dev.cairn.explore.strategy.State;
import dev.cairn.explore.strategy.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The design space as a user's strategy sees it. */
final class GuardedSpace implements DesignSpace {
  private record KeptState(GuardedSpace owner, int node, int depth, double cost) implements State {
    @Override
    public String toString() {
      return "state " + node + " at depth " + depth;
    }
  }

  private final Run run;
  private final Space space;
  private final Traversal traversal;
  private final int[] rules;
  private final Guide distance;
  private final RandomGenerator random;
  private final Thread thread = Thread.currentThread();
  private int here = Trail.ROOT;
  private @Nullable TrialStep latestStep;
  private boolean retired;

  GuardedSpace(Run run) {
    this.run = run;
    space = run.space();
    traversal =
        run.traverse(
            run.settings().maxDepth() == Settings.NO_DEPTH_LIMIT
                ? Traversal.Reopening.IF_CHEAPER
                : Traversal.Reopening.IF_CHEAPER_OR_SHORTER);
    rules = Rules.byPriority(space.problem());
    distance = GoalDistance.toGoals(space);
    random = new SplittableRandom(run.settings().seed());
  }

  @Override
  public State start() {
    return stateOf(Trail.ROOT);
  }

  @Override
  public void moveTo(State state) {
    requireNoOpenStep("move");
    if (!(state instanceof KeptState kept) || kept.owner() != this) {
      throw new IllegalStateException(
          state + " is not of this search; take states from start() and Step.state()");
    }
    traversal.moveTo(kept.node());
    here = kept.node();
  }

  @Override
  public List<Activation> activations() {
    requireNoOpenStep("list activations");
    List<dev.cairn.dse.internal.agenda.Activation> enabled = new ArrayList<>();
    space.choices().collect(rules, enabled);
    if (!enabled.isEmpty() && traversal.trail().depth(here) >= run.settings().maxDepth()) {
      run.noteDepthCut();
      enabled.clear();
    }
    List<Activation> listed = new ArrayList<>(enabled.size());
    enabled.forEach(activation -> listed.add(new ListedActivation(this, here, activation)));
    return listed;
  }

  @Override
  public Step fire(Activation activation) {
    requireNoOpenStep("fire");
    if (!(activation instanceof ListedActivation listed) || listed.owner() != this) {
      throw new IllegalStateException(
          "the activation is not of this search; take it from activations()");
    }
    Space current = spaceAt(listed.node());
    if (!run.budget().remains()) {
      throw new CustomSearch.OutOfBudget();
    }
    latestStep = new TrialStep(this, run, traversal.fire(listed.internal()), current.judge());
    return latestStep;
  }

  @Override
  public boolean meetsGoals() {
    return spaceAt(here).judge().meetsGoals();
  }

  @Override
  public double distanceToGoals() {
    requireInSearch();
    return distance.remoteness();
  }

  @Override
  public double heuristic() {
    return spaceAt(here).judge().heuristic();
  }

  @Override
  public Map<String, Double> objectives() {
    return spaceAt(here).judge().namedObjectives(traversal.trail().cost(here));
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  State stateOf(int node) {
    return new KeptState(this, node, traversal.trail().depth(node), traversal.trail().cost(node));
  }

  RuleDefinition rule(int index) {
    return space.problem().rules().get(index);
  }

  /**
   * Created objects are numbered along a path, so an activation means something only where it was
   * listed.
   */
  Space spaceAt(int node) {
    requireInSearch();
    if (node != here) {
      throw new IllegalStateException(
          "the activation was listed in another state; move there first");
    }
    return space;
  }

  void retire() {
    retired = true;
  }

  void requireInSearch() {
    if (Thread.currentThread() != thread || retired) {
      throw new IllegalStateException(
          "a design space may be used only during its search, and on that thread");
    }
  }

  private void requireNoOpenStep(String wish) {
    requireInSearch();
    if (latestStep != null && latestStep.isOpen()) {
      throw new IllegalStateException(
          "cannot "
              + wish
              + " while a step is open; keep its state(), close it, and move to that state");
    }
  }
}

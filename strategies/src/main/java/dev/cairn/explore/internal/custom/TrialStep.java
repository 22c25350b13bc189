package dev.cairn.explore.internal.custom;

import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.strategy.State;
import dev.cairn.explore.strategy.Step;
import org.jspecify.annotations.Nullable;

/**
 * A step that is judged as soon as it is taken, so that no solution depends on the strategy's word.
 */
final class TrialStep implements Step {
  private final GuardedSpace owner;
  private final Run run;
  private final Traversal.Step step;
  private final double cost;
  private final boolean isNew;
  private final boolean keepsConstraints;
  private @Nullable State state;
  private boolean open = true;

  TrialStep(GuardedSpace owner, Run run, Traversal.Step step, Judge judge) {
    this.owner = owner;
    this.run = run;
    this.step = step;
    cost = step.cost();
    try {
      isNew = step.leadsSomewhere();
      keepsConstraints = isNew || judge.brokenConstraint() == Judge.NONE_BROKEN;
      if (isNew) {
        run.consider(cost);
      }
    } catch (RuntimeException failure) {
      step.close();
      throw failure;
    }
  }

  @Override
  public boolean keepsConstraints() {
    return keepsConstraints;
  }

  @Override
  public boolean isNew() {
    return isNew;
  }

  @Override
  public double pathCost() {
    return cost;
  }

  @Override
  public State state() {
    owner.requireInSearch();
    if (!open || !keepsConstraints) {
      throw new IllegalStateException(
          open
              ? "the step breaks a constraint, so its state cannot be kept; ask keepsConstraints() first"
              : "the step is closed; keep its state() before closing it");
    }
    if (state == null) {
      if (step.isFirstVisit() && !run.budget().allowsStateAfter(run.states())) {
        throw new CustomSearch.OutOfBudget();
      }
      state = owner.stateOf(step.keep());
    }
    return state;
  }

  @Override
  public void close() {
    if (open) {
      owner.requireInSearch();
      open = false;
      step.close();
    }
  }

  boolean isOpen() {
    return open;
  }
}

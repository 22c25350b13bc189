package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step on trial, which is fired only if something about it is not known from an equal step, or
 * if its state is needed. It is used again for each step; closing it undoes the step.
 */
public final class Attempt implements AutoCloseable {
  /** The verdict on a step whose constraints have not been looked at. */
  public static final int UNKNOWN = -2;

  private final Space space;
  private final Effects effects;
  private final Lookahead lookahead;
  private final boolean costsVary;
  private final Runnable firing = this::enter;
  private @Nullable StepKeys stepKeys;
  private @Nullable StateCode origin;
  private Activation activation = new Activation(0, Cells.NO_CELLS);
  private StateCode code = new StateCode(0, 0);
  private int verdict;
  private boolean isFired;
  private long firings;

  /** The effects may be shared by spaces of one problem and model. */
  public Attempt(Space space, Effects effects) {
    this.space = space;
    this.effects = effects;
    lookahead = new Lookahead(effects);
    costsVary =
        !space.problem().rules().stream().allMatch(rule -> rule.cost() instanceof Expr.Literal);
  }

  /** Must be told whenever the space has moved to another state to start from. */
  public void leaveState() {
    origin = null;
  }

  /**
   * Removes from the list the steps that are known to break a constraint or to reach a known state.
   */
  public void dropKnown(List<Activation> steps, KnownStates known) {
    if (!space.checksItself() && keys().coversAny()) {
      if (costsVary) {
        // A faulty cost is an error, whether or not the step is foreseen.
        steps.forEach(space::cost);
      }
      lookahead.dropKnown(steps, keys(), origin(), known);
    }
  }

  /** Starts a step by firing it. */
  public Attempt fire(Activation step) {
    activation = step;
    verdict = UNKNOWN;
    enter();
    code = space.code();
    return this;
  }

  /** Starts a step, and leaves the space where it is if the step's effect is known. */
  public Attempt begin(Activation step) {
    StepKeys memory = keys();
    if (!memory.covers(step)) {
      return fire(step);
    }
    StateCode base = origin();
    long key = memory.keyOf(step);
    Effects.Effect known = effects.find(key);
    activation = step;
    if (known == null) {
      verdict = UNKNOWN;
      boolean keyHolds = memory.learnFrom(step, firing);
      code =
          (memory.coversConstraints() && brokenConstraint() != Judge.NONE_BROKEN)
              ? base
              : space.code();
      if (keyHolds) {
        effects.store(key, base, code, verdict);
      }
    } else {
      code = known.applyTo(base);
      verdict = known.verdict();
      if (space.checksItself()) {
        checkPrediction();
      }
    }
    return this;
  }

  public Activation activation() {
    return activation;
  }

  /**
   * Returns the code of the state after the step. It means nothing if {@link #begin} found a
   * constraint broken.
   */
  public StateCode code() {
    return code;
  }

  /**
   * Returns the first broken constraint or {@link Judge#NONE_BROKEN} if that is known, else {@link
   * #UNKNOWN}.
   */
  public int verdict() {
    return verdict;
  }

  /** Returns the first constraint that the step breaks, or {@link Judge#NONE_BROKEN}. */
  public int brokenConstraint() {
    if (verdict == UNKNOWN) {
      enter();
      verdict = space.judge().brokenConstraint();
    }
    return verdict;
  }

  /** Brings the space into the state after the step. */
  public void enter() {
    if (!isFired) {
      space.fire(activation);
      isFired = true;
      firings++;
    }
  }

  /** Returns how many steps were really fired. */
  public long firings() {
    return firings;
  }

  @Override
  public void close() {
    if (isFired) {
      isFired = false;
      space.undo();
    }
  }

  private StepKeys keys() {
    if (stepKeys == null) {
      stepKeys = StepKeys.of(space);
    }
    return stepKeys;
  }

  /** Returns the code of the state that steps start from, which the space must be in. */
  private StateCode origin() {
    if (origin == null) {
      space.anchor();
      keys().enterState();
      origin = space.code();
    }
    return origin;
  }

  private void checkPrediction() {
    enter();
    if ((verdict < 0 && !code.equals(space.code()))
        || (verdict != UNKNOWN && verdict != space.judge().brokenConstraint())) {
      throw new SelfCheckException(
          space.describe(activation) + " does not do what an equal step did before");
    }
  }
}

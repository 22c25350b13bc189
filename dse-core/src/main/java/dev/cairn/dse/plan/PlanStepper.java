package dev.cairn.dse.plan;

import java.util.List;
import org.eclipse.emf.common.command.CommandStack;

/**
 * Applies a plan to a live model step by step. The model may be edited between steps. Use it from
 * the thread that edits the model.
 *
 * <p>The first step reads the whole model. From then on the stepper listens to it, so that a step
 * costs only what has changed, until the last step is applied or the stepper is closed. Undoing a
 * step on its stack makes it the next one again.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface PlanStepper extends AutoCloseable {
  /** Returns the steps that are still to be applied, the next one first. */
  List<Step> remaining();

  /** Tells whether a step remains. */
  default boolean hasNext() {
    return !remaining().isEmpty();
  }

  /**
   * Executes the next step as one undoable command on the stack. Whether it breaks a constraint
   * shows only once it has run, so the model's adapters see such a step and then its reversal. The
   * goals are not checked.
   *
   * @return the step
   * @throws PlanException if the step is not enabled, a constraint is broken before or after it, or
   *     its transaction is rolled back; the model and the stack are then as they were, and the step
   *     can be tried again
   * @throws IllegalStateException if no step remains, or the stepper is closed
   */
  Step applyNext(CommandStack stack);

  /**
   * Returns the steps that may be applied next, in any order: those that remain of the first wave
   * that is not complete. In a plan without waves, that is the next step alone.
   */
  default List<Step> currentWave() {
    return remaining().stream().limit(1).toList();
  }

  /**
   * Like {@link #applyNext}, for any step of the {@linkplain #currentWave current wave}.
   *
   * @throws IllegalArgumentException if the step is not among those
   */
  default void apply(Step step, CommandStack stack) {
    if (!currentWave().contains(step)) {
      throw new IllegalArgumentException(step + " is not the next step");
    }
    applyNext(stack);
  }

  /** Stops listening to the model. The steps applied so far can still be undone and redone. */
  @Override
  void close();
}

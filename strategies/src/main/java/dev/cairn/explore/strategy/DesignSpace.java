package dev.cairn.explore.strategy;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * A private copy of the model, in one state at a time. It may be used only during {@link
 * Strategy#search}, on that thread. While a step is open, the space is in the state that the step
 * leads to: it can be judged, but it cannot move, list activations or fire. Misuse throws an {@link
 * IllegalStateException}.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface DesignSpace {
  /** Returns the state of the input model. */
  State start();

  /** Goes to a state of this search, at the cost of the steps between here and there. */
  void moveTo(State state);

  /**
   * Returns a new list of the enabled activations, by priority, with one for each set of symmetric
   * ones. At the depth limit there are none.
   */
  List<Activation> activations();

  /** Takes a step on trial. The space must be in the state in which the activation was listed. */
  Step fire(Activation activation);

  /** Tells whether all goals hold. */
  boolean meetsGoals();

  /**
   * Returns a guess at how far the goals are, such as the number of missing matches; 0 if they
   * hold.
   */
  double distanceToGoals();

  /** Returns the problem's lower bound on the cost still to pay, or 0 if it has none. */
  double heuristic();

  /** Returns the values of the objectives, in the order of declaration. */
  Map<String, Double> objectives();

  /** Returns the run's random numbers, which follow from the explorer's seed. */
  RandomGenerator random();
}

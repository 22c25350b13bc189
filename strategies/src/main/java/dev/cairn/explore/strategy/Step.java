package dev.cairn.explore.strategy;

/**
 * A step on trial, which is undone when it is closed. For the thread of the search only.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface Step extends AutoCloseable {
  /** Tells whether the step leads to a state that keeps the constraints. */
  boolean keepsConstraints();

  /**
   * Tells whether the step keeps the constraints and leads to a state that has not been kept yet,
   * or only with a dearer path. Under a depth limit, a shorter path counts as new too.
   */
  boolean isNew();

  /** Returns the cost of the path up to and with this step. */
  double pathCost();

  /**
   * Keeps the state that the step leads to, new or not, so that the space can move there later.
   *
   * @throws IllegalStateException if the step breaks a constraint, or is closed
   */
  State state();

  /** Undoes the step. */
  @Override
  void close();
}

package dev.cairn.explore.strategy;

/**
 * A state that keeps the constraints, with the path that reached it. Immutable and thread-safe.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface State {
  /** Returns the number of steps in the path. */
  int depth();

  /** Returns the cost of the path. */
  double cost();
}

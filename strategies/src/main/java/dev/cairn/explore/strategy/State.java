package dev.cairn.explore.strategy;

/** A state that keeps the constraints, with the path that reached it. Immutable. */
public interface State {
  /** Returns the number of steps in the path. */
  int depth();

  /** Returns the cost of the path. */
  double cost();
}

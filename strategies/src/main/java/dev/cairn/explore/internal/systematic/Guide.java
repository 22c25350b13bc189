package dev.cairn.explore.internal.systematic;

/** Advises a best-first search about the space's present state. */
public interface Guide {
  /** Returns a cost that no way from here to the goals is below; infinite if there is none. */
  double leastRemainingCost();

  /** Returns the rules to fire, in order. */
  int[] rules();

  /** Tells whether the state should wait for the others. That needs no proof. */
  default boolean defers() {
    return false;
  }
}

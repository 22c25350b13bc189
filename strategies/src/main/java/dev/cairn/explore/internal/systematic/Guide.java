package dev.cairn.explore.internal.systematic;

import java.util.function.DoubleSupplier;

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

  /** Returns a guide that gives the same rules everywhere, and defers nothing. */
  static Guide of(int[] rules, DoubleSupplier leastRemainingCost) {
    return new Guide() {
      @Override
      public double leastRemainingCost() {
        return leastRemainingCost.getAsDouble();
      }

      @Override
      public int[] rules() {
        return rules;
      }
    };
  }
}

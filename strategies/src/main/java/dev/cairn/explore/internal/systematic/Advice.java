package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.estimate.Bound;
import java.util.function.Predicate;

/** What a best-first search is told about the space's present state. */
public interface Advice extends Bound {
  /** Returns the rules to fire, in order. */
  int[] rules();

  /**
   * Returns a test that passes enough steps for a cheapest plan from here to start with one of
   * them.
   */
  default Predicate<Activation> sufficientSteps() {
    return step -> true;
  }

  /** Tells whether the state should wait for the others. That needs no proof. */
  default boolean defers() {
    return false;
  }

  /** Returns advice that gives the same rules everywhere, and defers nothing. */
  static Advice of(int[] rules, Bound bound) {
    return new Advice() {
      @Override
      public double leastRemainingCost() {
        return bound.leastRemainingCost();
      }

      @Override
      public int[] rules() {
        return rules;
      }
    };
  }
}

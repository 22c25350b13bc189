package dev.cairn.explore.internal.custom;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.strategy.Strategy;

/** Runs a user's strategy. It proves no bound, so the strategy cannot cause a false claim. */
public final class CustomSearch implements Search {
  /** Unwinds a strategy that goes on after a limit. */
  static final class OutOfBudget extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfBudget() {
      super("a limit has ended the search; let this exception pass", null, false, false);
    }
  }

  private final Strategy strategy;

  public CustomSearch(Strategy strategy) {
    this.strategy = strategy;
  }

  @Override
  public void run(Run run) {
    GuardedSpace space = new GuardedSpace(run);
    run.consider(0);
    try {
      strategy.search(space, run.budget()::remains);
    } catch (OutOfBudget expected) {
      // The budget holds the reason, and the run holds the solutions.
    } finally {
      space.retire();
    }
  }
}

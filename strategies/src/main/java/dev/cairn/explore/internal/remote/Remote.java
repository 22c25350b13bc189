package dev.cairn.explore.internal.remote;

import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.simulation.Experiment;
import dev.cairn.explore.internal.systematic.Tally;
import dev.cairn.matcher.internal.engine.NetworkOptions;

/**
 * Other machines, which have the same problem and model. Each method connects to them first, so
 * that their start does not count against a timeout.
 */
public interface Remote {
  /**
   * Returns the built-in strategy of this name as it runs there.
   *
   * @throws InputException if it cannot run there
   */
  Search search(String strategy, NetworkOptions matcher);

  /** Returns a search that counts all reachable states into the tally. */
  Search census(Tally tally, NetworkOptions matcher);

  /** Returns what makes the runs of a simulation there. */
  Experiment.Runner simulation(Experiment experiment);
}

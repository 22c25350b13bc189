package dev.cairn.cli.cluster;

import dev.cairn.explore.Explorer;
import dev.cairn.explore.Simulator;

/** Other machines, for one command. */
public interface Cluster extends AutoCloseable {
  /** Has the explorer do its work there. */
  void serve(Explorer explorer);

  /** Has the simulator make its runs there. */
  void serve(Simulator simulator);

  /** Frees the machines, and removes all that the command left on them. */
  @Override
  void close();
}

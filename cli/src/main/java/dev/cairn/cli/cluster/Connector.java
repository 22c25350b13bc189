package dev.cairn.cli.cluster;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.output.LoadedModel;
import dev.cairn.dse.Problem;
import org.jspecify.annotations.Nullable;

/** The service that opens clusters. */
public interface Connector {
  /**
   * Where to work, and on what.
   *
   * @param checkpoints a folder that all machines share, if the user named one
   * @param tasks how many tasks share the work, if the user said so
   */
  record Request(
      String master,
      @Nullable String checkpoints,
      @Nullable Integer tasks,
      Sources sources,
      Problem problem,
      LoadedModel model) {}

  /** Returns a cluster that connects when it is first given work. */
  Cluster open(Request request, Console console);
}

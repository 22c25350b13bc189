package dev.cairn.cluster;

import dev.cairn.cli.cluster.Cluster;
import dev.cairn.cli.cluster.Connector;
import dev.cairn.cli.console.Console;

/** What the command line finds on the class path when Spark is there. */
public final class SparkConnector implements Connector {
  @Override
  public Cluster open(Request request, Console console) {
    return new SparkCluster(request, console);
  }
}

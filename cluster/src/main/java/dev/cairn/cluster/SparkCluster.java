package dev.cairn.cluster;

import dev.cairn.cli.cluster.Cluster;
import dev.cairn.cli.cluster.Connector;
import dev.cairn.cli.console.Console;
import dev.cairn.cluster.levels.LevelSearch;
import dev.cairn.cluster.portfolio.Replications;
import dev.cairn.cluster.portfolio.SeededPortfolio;
import dev.cairn.cluster.session.Session;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Simulator;
import dev.cairn.explore.internal.auto.Auto;
import dev.cairn.explore.internal.remote.Remote;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.simulation.Experiment;
import dev.cairn.explore.internal.systematic.Tally;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses how each kind of work is spread over the executors. */
final class SparkCluster implements Cluster, Remote {
  private static final Set<Algorithm> SEQUENTIAL =
      Set.of(Algorithm.DFS, Algorithm.PRIORITY, Algorithm.ASTAR, Algorithm.GUIDED);

  private final Connector.Request request;
  private final Console console;
  private @Nullable Session session;

  SparkCluster(Connector.Request request, Console console) {
    this.request = request;
    this.console = console;
  }

  @Override
  public void serve(Explorer explorer) {
    explorer.internal(this);
  }

  @Override
  public void serve(Simulator simulator) {
    simulator.internal(this);
  }

  @Override
  public Search search(String strategy, NetworkOptions matcher) {
    Algorithm algorithm = Algorithm.valueOf(strategy.toUpperCase(Locale.ROOT));
    if (SEQUENTIAL.contains(algorithm)) {
      throw new InputException(
          Position.of("--strategy"),
          "'"
              + strategy
              + "' cannot run on a cluster; leave out --spark, or use one of "
              + Stream.of(Algorithm.values())
                  .filter(other -> !SEQUENTIAL.contains(other))
                  .map(Algorithm::toString)
                  .collect(Collectors.joining(", ")));
    }
    Session connected = connect();
    return run -> {
      if (algorithm == Algorithm.BFS
          || (algorithm == Algorithm.AUTO && run.space().problem().objectives().isEmpty())) {
        if (algorithm == Algorithm.BFS || Auto.opensFor(run)) {
          run.nameStrategy(Algorithm.BFS.toString());
          LevelSearch.findPlans(connected, run, matcher);
        }
      } else {
        SeededPortfolio.search(connected, run, algorithm, matcher);
      }
    };
  }

  @Override
  public Search census(Tally tally, NetworkOptions matcher) {
    Session connected = connect();
    return run -> LevelSearch.countStates(connected, run, matcher, tally);
  }

  @Override
  public Experiment.Runner simulation(Experiment experiment) {
    Session connected = connect();
    return (watchdog, reports) ->
        Replications.simulate(
            connected,
            experiment,
            request.problem().internal().compiled().definition(),
            watchdog,
            reports);
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }

  private Session connect() {
    if (session == null) {
      session = Session.open(request, console);
    }
    return session;
  }
}

package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.explore.internal.run.Watchdog;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notifier;

/** What all runs of a simulation have in common. It can travel between JVMs. */
public record Experiment(
    int runs, Horizon horizon, long seed, NetworkOptions matcher, boolean selfCheck)
    implements Serializable {
  /** Makes the runs of an experiment. */
  public interface Runner {
    /** Reports the runs in the order of their numbers, until the watchdog ends that. */
    void run(Watchdog watchdog, Consumer<Trial.Report> reports);
  }

  /** Makes the run of this number, unless the condition fails first. */
  public Optional<Trial.Report> run(
      int number, ProblemDefinition problem, Notifier model, BooleanSupplier mayGoOn) {
    Space space = Spaces.open(problem, model, matcher, selfCheck);
    return new Trial(space, horizon, seed, number).run(mayGoOn);
  }

  /** Returns a runner that works in this process. */
  public Runner here(ProblemDefinition problem, Notifier model, int threads) {
    return (watchdog, reports) ->
        Trials.run(
            runs,
            threads,
            watchdog,
            (number, goesOn) -> run(number, problem, model, goesOn),
            reports);
  }
}

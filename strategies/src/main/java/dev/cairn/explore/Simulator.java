package dev.cairn.explore;

import static dev.cairn.explore.Ranges.atLeast;
import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.live.Snapshot;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.explore.internal.remote.Remote;
import dev.cairn.explore.internal.run.Watchdog;
import dev.cairn.explore.internal.simulation.Experiment;
import dev.cairn.explore.internal.simulation.Horizon;
import dev.cairn.explore.internal.simulation.Tally;
import dev.cairn.explore.result.Simulation;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a problem's rules at random, each activation after its own {@code delay}, and averages the
 * probes over time. Set it up from one thread; it can then simulate any number of models, from
 * several threads at once.
 *
 * <p>A model is an object with its contents, a resource or a resource set. It is never changed, and
 * must not be edited while it is simulated. A timeout, an interrupt of the thread and a nearly full
 * heap end a simulation with the runs that have finished.
 */
public final class Simulator {
  private static final Horizon DEFAULT_HORIZON = Horizon.ofSteps(10_000);

  private final Problem problem;
  private int runs = 30;
  private @Nullable Horizon horizon;
  private long seed = 1;
  private int threads = 1;
  private NetworkOptions matcher = NetworkOptions.DEFAULT;
  private boolean selfCheck;
  private @Nullable Duration timeout;
  private BooleanSupplier cancelled = () -> false;
  private IntConsumer progress = unused -> {};
  private @Nullable Remote remote;

  private Simulator(Problem problem) {
    this.problem = problem;
  }

  /** Returns a simulator for 30 runs, of 10,000 steps unless a limit on steps or time is set. */
  public static Simulator of(Problem problem) {
    return new Simulator(requireNonNull(problem));
  }

  /** Sets the number of independent runs. Asking for more leaves the earlier ones as they were. */
  public Simulator runs(int count) {
    runs = (int) atLeast(1, count, "runs");
    return this;
  }

  /** Ends each run after so many steps. */
  public Simulator maxSteps(long steps) {
    atLeast(1, steps, "maxSteps");
    horizon = new Horizon(steps, horizon == null ? Double.POSITIVE_INFINITY : horizon.until());
    return this;
  }

  /** Ends each run at this simulated time. A step that is due exactly then is still made. */
  public Simulator until(double time) {
    if (time <= 0 || !Double.isFinite(time)) {
      throw new IllegalArgumentException("until must be finite and above 0, not " + time);
    }
    horizon = new Horizon(horizon == null ? Long.MAX_VALUE : horizon.maxSteps(), time);
    return this;
  }

  /** Seeds the runs; the same seed gives the same result. The default is 1. */
  public Simulator seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  /** Makes so many runs at once, which changes no result. The default is 1. */
  public Simulator threads(int count) {
    threads = (int) atLeast(1, count, "threads");
    return this;
  }

  /** Chooses how patterns are matched, which changes no result. The default is Rete. */
  public Simulator matcher(MatcherBackend backend) {
    matcher = matcher.with(backend);
    return this;
  }

  /** Checks every step against the EMF model, as {@link Explorer#selfCheck} does. */
  public Simulator selfCheck(boolean enabled) {
    selfCheck = enabled;
    return this;
  }

  /** Stops after this much real time. */
  public Simulator timeout(Duration time) {
    timeout = Ranges.timeout(time);
    return this;
  }

  /** Stops once the condition holds. It is asked very often, so it must be cheap. */
  public Simulator cancelWhen(BooleanSupplier condition) {
    cancelled = requireNonNull(condition);
    return this;
  }

  /** Tells the listener, after each run, how many have finished. */
  public Simulator onProgress(IntConsumer listener) {
    progress = requireNonNull(listener);
    return this;
  }

  /**
   * Has the runs made on other machines. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public Simulator internal(Remote machines) {
    remote = machines;
    return this;
  }

  /**
   * Makes the runs, each from the model as it is. Goals, objectives and costs play no part.
   *
   * @throws InputException if the model is of another metamodel or breaks a constraint, or an
   *     action, a delay or a probe fails
   */
  public Simulation simulate(Notifier model) {
    Notifier input = Snapshot.of(model).root();
    ProblemDefinition definition = problem.internal().fittedTo(input);
    Experiment experiment =
        new Experiment(
            runs, Objects.requireNonNullElse(horizon, DEFAULT_HORIZON), seed, matcher, selfCheck);
    Experiment.Runner runner =
        remote == null
            ? experiment.here(definition, input, threads)
            : remote.simulation(experiment);
    Watchdog watchdog = new Watchdog(timeout, cancelled);
    Tally tally = new Tally(definition);
    watchdog.guard(
        () ->
            runner.run(
                watchdog, report -> Stoppable.shield(() -> progress.accept(tally.add(report)))));
    return tally.result(seed, Optional.ofNullable(watchdog.stoppedBy()), watchdog.elapsed());
  }
}

package dev.cairn.explore;

import static dev.cairn.explore.Ranges.atLeast;
import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.live.SearchInput;
import dev.cairn.dse.internal.live.Snapshot;
import dev.cairn.dse.internal.live.StandingModel;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.sameness.LoopOrderException;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.explore.guide.CutOff;
import dev.cairn.explore.guide.Selection;
import dev.cairn.explore.internal.custom.CustomSearch;
import dev.cairn.explore.internal.guidance.Criteria;
import dev.cairn.explore.internal.remote.Remote;
import dev.cairn.explore.internal.route.Shortener;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.explore.internal.systematic.Census;
import dev.cairn.explore.result.GraphListener;
import dev.cairn.explore.result.Progress;
import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.strategy.Strategy;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * Searches the design space of a problem. Set it up from one thread; it can then explore any number
 * of models, from several threads at once.
 *
 * <p>A model is an object with its contents, a resource or a resource set. It is never changed, and
 * must not be edited while it is explored, unless it is in a {@code TransactionalEditingDomain}:
 * then writers wait for one snapshot, and go on. Any limit, an interrupt of the thread and a nearly
 * full heap end a run with the best that it has found.
 */
public final class Explorer {
  /**
   * Telling all objects apart can make a space vast, so with no limit given it gets about a second.
   */
  private static final long MOST_STATES_FOR_A_DOUBT = 200_000;

  /** Enough for all orders of a list of seven. */
  private static final long LEAST_STATES_FOR_A_DOUBT = 20_000;

  private final Problem problem;
  private String strategyName = Algorithm.AUTO.toString();
  private Function<Criteria, Search> search = criteria -> Searches.of(Algorithm.AUTO, criteria);
  private int solutions = 1;
  private boolean first;
  private boolean waves;
  private int maxDepth = Settings.NO_DEPTH_LIMIT;
  private long maxStates = Settings.NO_STATE_LIMIT;
  private @Nullable Duration timeout;
  private long seed = 1;
  private int threads = 1;
  private boolean selfCheck;
  private @Nullable CutOff cutOff;
  private @Nullable Selection selection;
  private NetworkOptions matcher = NetworkOptions.DEFAULT;
  private BooleanSupplier cancelled = () -> false;
  private Consumer<Progress> progress = unused -> {};
  private @Nullable Consumer<Plan> solutionListener;
  private @Nullable Remote remote;

  private Explorer(Problem problem) {
    this.problem = problem;
  }

  /** Returns an explorer with the strategy {@code auto} and no limits. */
  public static Explorer of(Problem problem) {
    return new Explorer(requireNonNull(problem));
  }

  /** Chooses a built-in strategy. */
  public Explorer strategy(Algorithm newAlgorithm) {
    search = criteria -> Searches.of(newAlgorithm, criteria);
    strategyName = newAlgorithm.toString();
    return this;
  }

  /** Chooses a strategy of your own. */
  public Explorer strategy(Strategy strategy) {
    strategyName = requireNonNull(strategy.name());
    search = criteria -> new CustomSearch(strategy);
    return this;
  }

  /** Chooses how patterns are matched, which changes no result. The default is Rete. */
  public Explorer matcher(MatcherBackend backend) {
    matcher = matcher.with(backend);
    return this;
  }

  /** Tells the strategy {@code guided} which states to put off. Other strategies do not ask it. */
  public Explorer cutOff(CutOff criterion) {
    cutOff = requireNonNull(criterion);
    return this;
  }

  /** Tells the strategy {@code guided} which rules to try first. Other strategies do not ask it. */
  public Explorer selection(Selection criterion) {
    selection = requireNonNull(criterion);
    return this;
  }

  /** Asks for so many of the best plans, each with another end state. The default is 1. */
  public Explorer solutions(int count) {
    solutions = (int) atLeast(1, count, "solutions");
    return this;
  }

  /** Stops at the first plan, and only drops its needless steps. The default is false. */
  public Explorer first(boolean enabled) {
    first = enabled;
    return this;
  }

  /**
   * Groups the steps of each plan into as few {@linkplain Plan#waves waves} as can be found. A
   * third of any timeout is kept for that. The default is false.
   */
  public Explorer waves(boolean enabled) {
    waves = enabled;
    return this;
  }

  /** Considers no plan with more steps. */
  public Explorer maxDepth(int steps) {
    maxDepth = (int) atLeast(0, steps, "maxDepth");
    return this;
  }

  /** Stops at so many states. Unlike a timeout, this gives the same result every time. */
  public Explorer maxStates(long states) {
    maxStates = atLeast(1, states, "maxStates");
    return this;
  }

  /**
   * Stops after this time of search. The result follows within a second or a tenth of that time,
   * whichever is more; reading the model comes on top.
   */
  public Explorer timeout(Duration time) {
    timeout = Ranges.timeout(time);
    return this;
  }

  /** Seeds the random choices. The default is 1. */
  public Explorer seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  /** Lets the run use up to so many threads. The default is 1. */
  public Explorer threads(int count) {
    threads = (int) atLeast(1, count, "threads");
    return this;
  }

  /**
   * Checks the matcher, the state code and undo against the EMF model at every step, slowly. A
   * difference ends the run with a {@link SelfCheckException}.
   */
  public Explorer selfCheck(boolean enabled) {
    selfCheck = enabled;
    return this;
  }

  /** Stops once the condition holds. The search asks it very often, so it must be cheap. */
  public Explorer cancelWhen(BooleanSupplier condition) {
    cancelled = requireNonNull(condition);
    return this;
  }

  /** Calls the listener about ten times a second, on a thread of the search. */
  public Explorer onProgress(Consumer<Progress> listener) {
    progress = requireNonNull(listener);
    return this;
  }

  /**
   * Tells the listener of plans as they are found, each checked by a replay, on a thread of the
   * search. When plans come faster than they can be replayed, some are skipped; every plan of the
   * result is delivered, once. The listener must not edit the model.
   */
  public Explorer onSolution(Consumer<Plan> listener) {
    solutionListener = requireNonNull(listener);
    return this;
  }

  /**
   * Has the work done on other machines. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public Explorer internal(Remote machines) {
    remote = machines;
    return this;
  }

  /**
   * Looks for the best plans.
   *
   * @throws InputException if the model is of another metamodel, or an action or a formula fails
   */
  public Result explore(Notifier model) {
    Snapshot snapshot = Snapshot.of(model);
    return explore(problem.internal().fittedTo(snapshot.root()), snapshot);
  }

  /**
   * Returns a planner that follows a live model. This reads the whole model; the planner's searches
   * read only what has changed.
   *
   * @throws InputException if the model is of another metamodel
   */
  public StandingPlanner follow(Notifier model) {
    return new StandingPlanner(
        this, StandingModel.open(problem.internal(), requireNonNull(model), matcher));
  }

  Result explore(StandingModel standing) {
    boolean needsOneSpace = threads == 1 && !selfCheck && remote == null;
    return standing.search(
        matcher,
        (definition, input) -> explore(definition, needsOneSpace ? input : input.snapshot()));
  }

  private Result explore(ProblemDefinition definition, SearchInput input) {
    long start = System.nanoTime();
    Settings settings = settings();
    Exploration renaming = new Exploration(problem, definition, input, matcher, solutionListener);
    Result result;
    try {
      result = run(renaming, settings);
    } catch (LoopOrderException dependence) {
      if (remote != null) {
        throw dependence;
      }
      // States with different futures may have been merged, so nothing of that search stands.
      return exploreInOrder(
          definition.withOrderedLoop(dependence.position()),
          input,
          settings.withLimits(timeLeft(start), maxStates));
    }
    if (renaming.doubt().isEmpty() || remote != null) {
      return result;
    }
    Result safe =
        exploreInOrder(
            definition.withOrderedLoop(renaming.doubt().get()),
            input,
            settings.withLimits(timeLeft(start), statesForADoubt(definition, settings, result)));
    boolean saysMore =
        safe.status() == Status.OPTIMAL
            || safe.status() == Status.INFEASIBLE
            || (safe.best().isPresent() && result.best().isEmpty());
    return saysMore ? safe : result;
  }

  /** A function may be a slow simulator, so it is not run many times as often as it has been. */
  private long statesForADoubt(ProblemDefinition definition, Settings settings, Result doubted) {
    long most = settings.limitsWork() ? maxStates : MOST_STATES_FOR_A_DOUBT;
    return definition.orderReader().isPresent()
        ? Math.min(most, Math.max(LEAST_STATES_FOR_A_DOUBT, 2 * doubted.statistics().states()))
        : most;
  }

  private Result exploreInOrder(
      ProblemDefinition definition, SearchInput input, Settings settings) {
    return run(
        new Exploration(problem, definition, input.snapshot(), matcher, solutionListener),
        settings);
  }

  private Result run(Exploration exploration, Settings settings) {
    exploration.groupInWaves(waves);
    Search chosen =
        remote == null
            ? search.apply(new Criteria(cutOff, selection))
            : remote.search(strategyName, matcher);
    return exploration.run(first ? Shortener.after(chosen) : chosen, strategyName, settings);
  }

  private @Nullable Duration timeLeft(long start) {
    return timeout == null ? null : timeout.minusNanos(System.nanoTime() - start);
  }

  /** Counts all reachable states that keep the constraints. Goals play no part. */
  public StateCount countStates(Notifier model) {
    return count(model, null);
  }

  /** Like {@link #countStates(Notifier)}, and passes the state graph to the listener. */
  public StateCount countStates(Notifier model, GraphListener graph) {
    return count(model, requireNonNull(graph));
  }

  private StateCount count(Notifier live, @Nullable GraphListener graph) {
    Notifier model = Snapshot.of(live).root();
    Census census = new Census(graph);
    Search chosen = remote == null ? census : remote.census(census.tally(), matcher);
    Supplier<Space> spaces =
        () -> Spaces.open(problem.internal().fittedTo(model), model, matcher, selfCheck);
    Deadline loading = new Deadline(null, cancelled);
    Optional<Space> space = Stoppable.get(() -> loading.isPast(Overtime.SEARCHING), spaces);
    if (space.isEmpty()) {
      return Census.interruptedBeforeSearch();
    }
    Run run = new Run(space.get(), spaces, settings(), Algorithm.BFS.toString(), solution -> {});
    run.perform(chosen);
    return census.result(run);
  }

  private Settings settings() {
    return new Settings(
        solutions, first, maxDepth, maxStates, timeout, seed, threads, selfCheck, cancelled,
        progress);
  }
}

package dev.cairn.explore;

import dev.cairn.dse.Plan;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.survey.Survey;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.Improvement;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/** What an exploration found. Immutable and thread-safe. */
public final class Result {
  static final Explanation NO_EXPLANATION =
      new Explanation(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  private final Status status;
  private final String strategy;
  private final long seed;
  private final @Nullable StopReason stoppedBy;
  private final List<Plan> solutions;
  private final Statistics statistics;
  private final List<String> warnings;
  private final List<Improvement> history;
  private final @Nullable Explanation explanation;
  private final List<Step> nearest;

  Result(
      Run run,
      Status status,
      Statistics statistics,
      List<Plan> solutions,
      @Nullable Explanation explanation,
      List<String> warnings) {
    this.explanation = explanation;
    nearest = run.diagnosis().explainedSteps();
    this.status = status;
    strategy = run.strategy();
    seed = run.settings().seed();
    stoppedBy = run.stoppedBy();
    history = run.history();
    this.warnings = List.copyOf(warnings);
    this.solutions = List.copyOf(solutions);
    this.statistics = statistics;
  }

  private Result(String strategy, long seed) {
    this.strategy = strategy;
    this.seed = seed;
    status = Status.UNKNOWN;
    stoppedBy = StopReason.INTERRUPT;
    solutions = List.of();
    statistics = new Statistics(0, 0, Duration.ZERO, OptionalDouble.empty());
    warnings = List.of();
    history = List.of();
    explanation = NO_EXPLANATION;
    nearest = List.of();
  }

  private Result(Result whole, Status status, List<Plan> solutions, List<String> warnings) {
    this.status = status;
    this.solutions = solutions;
    this.warnings = warnings;
    strategy = whole.strategy;
    seed = whole.seed;
    stoppedBy = whole.stoppedBy;
    history = whole.history;
    statistics = whole.statistics;
    explanation = whole.explanation;
    nearest = whole.nearest;
  }

  /**
   * Returns the steps to the state of which the explanation speaks. Not part of the API: it may
   * change in any release.
   *
   * @hidden
   */
  public List<Step> internalNearest() {
    return explanation == null || explanation.nearestSteps().isEmpty() ? List.of() : nearest;
  }

  /**
   * Returns what measures the goals, probes and loads along plans. Not part of the API: it may
   * change in any release.
   *
   * @hidden
   */
  public static Function<List<Step>, Json> internalSurvey(
      ProblemDefinition problem, Notifier model) {
    return new Survey(problem, model)::of;
  }

  /**
   * Returns the result with fewer plans, for lack of time to write them: the best, or a spread of
   * the front. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public Result internalCutTo(int count) {
    boolean isFront = solutions.get(0).objectives().size() > 1;
    double stride = isFront && count > 1 ? (solutions.size() - 1.0) / (count - 1) : 1;
    String warning =
        "only "
            + count
            + " of the "
            + solutions.size()
            + " plans are reported, since there is no time to write more; raise the timeout";
    return new Result(
        this,
        isFront ? Status.SOLVED : status,
        IntStream.range(0, count)
            .mapToObj(i -> solutions.get((int) Math.round(i * stride)))
            .toList(),
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  static Result interruptedBeforeSearch(String strategy, long seed) {
    return new Result(strategy, seed);
  }

  /** Returns what the search has shown. */
  public Status status() {
    return status;
  }

  /**
   * Returns the name of the strategy that ran; for {@code auto}, of the last one that it picked.
   */
  public String strategy() {
    return strategy;
  }

  /** Returns the seed of the random choices. */
  public long seed() {
    return seed;
  }

  /** Returns the limit that ended the search early, if one did. */
  public Optional<StopReason> stoppedBy() {
    return Optional.ofNullable(stoppedBy);
  }

  /** Returns the plans, best first. Each ends in another state. */
  public List<Plan> solutions() {
    return solutions;
  }

  /** Returns the best plan, if any was found. */
  public Optional<Plan> best() {
    return solutions.stream().findFirst();
  }

  /** Returns why there is no plan, if there is none. */
  public Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  /**
   * Returns how the best value improved, first to last. A long run keeps a few hundred of its
   * improvements, with the first and the last.
   */
  public List<Improvement> history() {
    return history;
  }

  /** Returns how much work the search did. */
  public Statistics statistics() {
    return statistics;
  }

  /**
   * Returns what may surprise: expressions that failed or overflowed, rules that never matched,
   * multiplicities that a plan breaks, fewer plans than were asked for, what had to tell states
   * apart against the problem's word, a claim that was withheld, and what time or memory did not
   * allow.
   */
  public List<String> warnings() {
    return warnings;
  }
}

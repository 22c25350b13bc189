package dev.cairn.explore;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.live.SearchInput;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.route.HeuristicAudit;
import dev.cairn.explore.internal.run.Confirmation;
import dev.cairn.explore.internal.run.PlanFeed;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One search of one model, from opening its space to its result. */
final class Exploration {
  /**
   * Opening a space on EMF objects, as a replay does, takes about twice as long as one on facts.
   */
  private static final int OPENINGS_PER_REPLAY = 2;

  private static final Duration LEAST_TIME_TO_EXPLAIN = Duration.ofMillis(300);

  private static final Set<String> READERS_OF_THE_HEURISTIC =
      EnumSet.complementOf(EnumSet.of(Algorithm.BFS, Algorithm.DFS, Algorithm.PRIORITY)).stream()
          .map(Algorithm::toString)
          .collect(Collectors.toUnmodifiableSet());

  private final ProblemDefinition definition;
  private final SearchInput input;
  private final NetworkOptions matcher;
  private final Confirmation confirmation;
  private final PlanFeed feed;
  private final List<String> warnings = new ArrayList<>();
  private Duration opening = Duration.ZERO;
  private @Nullable Position doubt;
  private boolean wantsWaves;

  /** Whether the proofs of the run rest on a heuristic that was caught overestimating. */
  private boolean isVoid;

  Exploration(
      Problem problem,
      ProblemDefinition definition,
      SearchInput input,
      NetworkOptions matcher,
      @Nullable Consumer<Plan> listener) {
    this.definition = definition;
    this.input = input;
    this.matcher = matcher;
    confirmation = new Confirmation(problem, definition, input);
    feed = new PlanFeed(confirmation, listener);
  }

  void groupInWaves(boolean enabled) {
    wantsWaves = enabled;
  }

  Result run(Search search, String strategy, Settings asked) {
    Supplier<Space> spaces = () -> input.forSearch(definition, matcher, asked.selfCheck());
    Deadline loading = new Deadline(null, asked.cancelled());
    Optional<Space> first = Stoppable.get(() -> loading.isPast(Overtime.SEARCHING), spaces);
    if (first.isEmpty()) {
      return Result.interruptedBeforeSearch(strategy, asked.seed());
    }
    opening = Duration.ofNanos(loading.elapsedNanos());
    Duration timeout = timeToSearch(asked.timeout());
    if (wantsWaves) {
      confirmation.groupInWaves(asked, new Deadline(timeout, asked.cancelled()));
      timeout = timeout == null ? null : timeout.minus(timeout.dividedBy(3));
    }
    Settings settings =
        asked.withLimits(timeout, asked.maxStates()).alsoOnProgress(feed::deliverIfDue);
    Run run = new Run(first.get(), spaces, settings, strategy, feed::offer);
    HeuristicAudit audit = new HeuristicAudit();
    run.perform(READERS_OF_THE_HEURISTIC.contains(strategy) ? audit.after(search) : search);
    if (run.stoppedBy() == StopReason.MEMORY) {
      input.noteFullHeap();
    }
    Statistics statistics = run.statistics();
    if (audit.overestimate().isPresent()) {
      warnings.add(audit.overestimate().get());
      isVoid = true;
      statistics =
          new Statistics(
              statistics.states(), statistics.firings(), statistics.time(), OptionalDouble.empty());
    }
    warnings.addAll(run.warnings());
    doubt = !isVoid && run.withholdsClaim() ? run.sampledLoop().orElseThrow() : null;
    if (doubt != null) {
      warnings.add("nothing is claimed, since " + run.describeSample(doubt));
    }
    List<Plan> plans = feed.finish(run);
    if (plans.isEmpty()) {
      return new Result(run, run.status(), statistics, plans, explain(run), warnings);
    }
    warnOf(plans, run);
    boolean isPartOfFront =
        definition.objectives().size() > 1 && plans.size() < run.incumbents().all().size();
    return new Result(
        run,
        isPartOfFront || isVoid ? Status.SOLVED : run.status(),
        statistics,
        plans,
        null,
        warnings);
  }

  /** Returns the loop whose untried orders alone kept the result from a claim. */
  Optional<Position> doubt() {
    return Optional.ofNullable(doubt);
  }

  /** On a large model the replay takes longer than a run may go on, so the search ends earlier. */
  private @Nullable Duration timeToSearch(@Nullable Duration timeout) {
    if (timeout == null) {
      return null;
    }
    Duration lacking =
        opening.multipliedBy(OPENINGS_PER_REPLAY).minusNanos(Overtime.WRITING.nanosAfter(timeout));
    return lacking.isNegative()
        ? timeout
        : Collections.max(List.of(timeout.minus(lacking), timeout.dividedBy(2)));
  }

  private Explanation explain(Run run) {
    String shortage = "time";
    try {
      Optional<Explanation> explanation =
          Stoppable.get(
              run.budget()
                  .deadline()
                  .ending(Overtime.CONFIRMING, LEAST_TIME_TO_EXPLAIN.plus(opening)),
              () -> run.diagnosis().explain(input.forExplanation(definition, matcher)));
      if (explanation.isPresent()) {
        return explanation.get();
      }
    } catch (OutOfMemoryError full) {
      input.noteFullHeap();
      shortage = "memory";
    }
    warnings.add("the " + shortage + " ran out while Cairn worked out why it has no plan");
    return Result.NO_EXPLANATION;
  }

  private void warnOf(List<Plan> plans, Run run) {
    // Many plans mostly have the same faults, so only the first that has any is named.
    for (int i = 0; i < plans.size(); i++) {
      List<String> own =
          plans.get(i).warnings().stream().filter(warning -> !warnings.contains(warning)).toList();
      String prefix = plans.size() == 1 ? "" : "plan " + (i + 1) + ": ";
      own.forEach(warning -> warnings.add(prefix + warning));
      if (!own.isEmpty()) {
        break;
      }
    }
    warnings.addAll(confirmation.warnings());
    int found = run.incumbents().all().size();
    if (found < run.settings().solutions()) {
      String reason =
          isVoid || run.provedBound() < Double.POSITIVE_INFINITY
              ? "the search ended before it had more"
              : definition.objectives().size() > 1
                  ? "the front has no more points"
                  : "no other ends in another model";
      warnings.add(
          "found "
              + Texts.counted(found, "plan")
              + " of the "
              + run.settings().solutions()
              + " asked for; "
              + reason);
    }
  }
}

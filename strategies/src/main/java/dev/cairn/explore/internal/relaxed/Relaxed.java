package dev.cairn.explore.internal.relaxed;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.internal.estimate.LandmarkCut;
import dev.cairn.explore.internal.ground.RelaxedTask;
import dev.cairn.explore.internal.route.Route;
import dev.cairn.explore.internal.route.Shortener;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.matcher.internal.cell.Hashing;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan greedily, and then cheaper ones by searches that give the cost so far ever more
 * weight. Each starts afresh, since what an earlier search chose at its start is often what was
 * wrong. It proves the bound of the input, and what follows if a search runs out of states.
 */
public final class Relaxed {
  private static final double[] WEIGHTS = {LazySearch.GREEDY, 5, 3, 2, 1.5, 1.2};

  private static final long LEAST_STEPS_OF_A_SEARCH = 2_000;

  private static final long STEPS_PER_STEP_OF_A_PLAN = 40;

  /** With no limit given, it stops after so many searches with no better plan. */
  private static final int MOST_FRUITLESS = 8;

  /** With no limit given, a search for a first plan gives up after so many steps. */
  private static final long MOST_STEPS_WITH_NO_LIMIT = 5_000_000;

  private final Run run;
  private final @Nullable RelaxedTask task;
  private final SplittableRandom random;

  private Relaxed(Run run, Relaxations relaxations) {
    this.run = run;
    run.rewind();
    run.consider(0);
    task = relaxations.of(run).orElse(null);
    if (task != null) {
      Bound landmarks = new LandmarkCut(task, run.space(), Relaxations.meter(run));
      run.prove(landmarks);
      run.diagnosis().refute(landmarks.reasons());
    }
    random = new SplittableRandom(Hashing.combine(run.settings().seed(), run.states()));
  }

  public static Search untilFirstPlan(Relaxations relaxations) {
    return run -> new Relaxed(run, relaxations).find();
  }

  /** Searches until a limit that the user gave, or else until it stops making progress. */
  public static Search search(Relaxations relaxations) {
    return run -> {
      Relaxed search = new Relaxed(run, relaxations);
      search.find();
      search.improve();
    };
  }

  private void find() {
    if (task != null && !run.isSettled() && run.incumbents().all().isEmpty()) {
      conclude(new Follower(run, task).reachesGoals());
    }
    if (!run.isSettled() && run.incumbents().all().isEmpty()) {
      long most = run.settings().limitsWork() ? Long.MAX_VALUE : MOST_STEPS_WITH_NO_LIMIT;
      attempt(LazySearch.GREEDY, true, most);
    }
  }

  /**
   * After a success the weight falls. After a failure it rises again, and the next search may take
   * longer.
   */
  private void improve() {
    long steps =
        LEAST_STEPS_OF_A_SEARCH
            + run.incumbents().all().stream()
                .limit(1)
                .mapToLong(plan -> STEPS_PER_STEP_OF_A_PLAN * plan.steps().size())
                .sum();
    int level = 0;
    for (int fruitless = 0;
        !run.incumbents().all().isEmpty()
            && !run.isSettled()
            && run.budget().remains()
            && (fruitless < MOST_FRUITLESS || run.settings().limitsWork()); ) {
      LazySearch.End end = attempt(WEIGHTS[level], false, steps);
      if (end == LazySearch.End.EXHAUSTED && level > 0) {
        return;
      }
      fruitless = end == LazySearch.End.FOUND ? 0 : fruitless + 1;
      level = (level + 1) % WEIGHTS.length;
      steps += end == LazySearch.End.FOUND ? 0 : steps / 4;
    }
  }

  private LazySearch.End attempt(double weight, boolean countsSteps, long steps) {
    LazySearch.End end = new LazySearch(run, task, weight, countsSteps, random).search(steps);
    // With no reopening, a state may have been reached too dearly for the best plan.
    if (end == LazySearch.End.EXHAUSTED
        && run.settings().maxDepth() == Settings.NO_DEPTH_LIMIT
        && (weight != LazySearch.GREEDY || run.incumbents().all().isEmpty())) {
      run.prove(run.incumbents().costBound());
    }
    conclude(end == LazySearch.End.FOUND);
    return end;
  }

  /** Goes back to the input model, and shortens the plan that a search has ended in. */
  private void conclude(boolean isAtGoals) {
    List<Activation> plan = List.copyOf(run.space().history());
    run.rewind();
    if (isAtGoals && !run.isSettled()) {
      Route route = new Route(run.space());
      route.follow(plan);
      Shortener shortener = new Shortener(run, route);
      shortener.shorten(shortener.usualEffort());
      route.cutTo(0);
    }
  }
}

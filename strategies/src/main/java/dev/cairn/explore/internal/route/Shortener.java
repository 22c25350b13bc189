package dev.cairn.explore.internal.route;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Solution;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Makes routes shorter within a given effort, and offers each result to the run. */
public final class Shortener {
  private static final int UNITS_FOR_ANY_PLAN = 2_000;
  private static final int UNITS_PER_STEP = 40;
  private static final int FINAL_UNITS = 20_000;
  private static final int SEARCH_PER_FINAL_SHORTENING = 20;

  private final Run run;
  private final Route route;
  private @Nullable Indispensable indispensable;

  public Shortener(Run run, Route route) {
    this.run = run;
    this.route = route;
  }

  /** Returns a search that shortens the plans that the given one had no time to. */
  public static Search after(Search search) {
    return run -> {
      search.run(run);
      if (run.budget().isFulfilled() && !run.isSettled()) {
        run.rewind();
        new Shortener(run, new Route(run.space())).shortenSolutions();
      }
    };
  }

  /** Returns an effort in proportion to the route, which ends when the run must. */
  public Effort usualEffort() {
    return new Effort(usualUnits(), run.budget()::remains);
  }

  /** Shortens the route, and keeps the model that it ends in. */
  public void compact(Effort effort) {
    int before;
    do {
      before = route.length();
      Rebuilder.rebuild(route, effort);
    } while (route.length() < before && effort.remains());
    run.consider(route.cost());
  }

  /** Shortens a route to a goal state. It may then end in another, which is no worse. */
  public void shorten(Effort effort) {
    compact(effort);
    int before = route.length();
    if (indispensable == null) {
      indispensable = new Indispensable(route, effort::remains);
    }
    new Pruner(run, route, effort, indispensable.among(route.steps(0))).prune();
    if (route.length() < before) {
      compact(effort);
    }
  }

  /**
   * Shortens the run's solutions when its search is over, with a small share of the work that the
   * search did.
   */
  public void shortenSolutions() {
    Deadline deadline = run.budget().deadline();
    BooleanSupplier inTime = () -> !deadline.isPast(Overtime.SHORTENING);
    List<Solution> solutions = List.copyOf(run.incumbents().all());
    long shared = FINAL_UNITS + run.states() / SEARCH_PER_FINAL_SHORTENING;
    for (Solution solution : solutions) {
      if (inTime.getAsBoolean()) {
        route.follow(solution.steps());
        shorten(new Effort(usualUnits() + shared / solutions.size(), inTime));
      }
    }
  }

  private long usualUnits() {
    return UNITS_FOR_ANY_PLAN + (long) UNITS_PER_STEP * route.length();
  }
}

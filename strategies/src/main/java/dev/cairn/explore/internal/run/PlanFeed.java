package dev.cairn.explore.internal.run;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Plan;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns solutions into plans, and hands them to a listener while the search runs. A replay costs a
 * copy of the model, so after each the feed rests, and keeps only the best solution that arrives
 * meanwhile. Thread-safe.
 */
public final class PlanFeed {
  /** Leaves at least four fifths of the time to the search. */
  private static final int REST_PER_WORK = 4;

  private final Confirmation confirmation;
  private final @Nullable Consumer<Plan> listener;

  /** A solution that the search has dropped can be forgotten. */
  private final Map<Solution, Plan> delivered = new WeakHashMap<>();

  private @Nullable Solution waiting;
  private long restsUntil = System.nanoTime();

  public PlanFeed(Confirmation confirmation, @Nullable Consumer<Plan> listener) {
    this.confirmation = confirmation;
    this.listener = listener;
  }

  /** Takes a solution that has just come among the best. */
  public synchronized void offer(Solution solution) {
    // The replay would refuse a cost that is not exact, and a cheaper plan may follow.
    if (listener != null
        && solution.cost() < Costs.INEXACT
        && (waiting == null || Solution.BEST_FIRST.compare(solution, waiting) < 0)) {
      waiting = solution;
    }
    deliverIfDue();
  }

  /** Delivers the waiting solution, if there is one and the rest is over. */
  public synchronized void deliverIfDue() {
    long start = System.nanoTime();
    if (waiting != null && start - restsUntil >= 0) {
      Solution solution = waiting;
      waiting = null;
      Stoppable.shield(() -> deliver(solution));
      long end = System.nanoTime();
      restsUntil = end + REST_PER_WORK * (end - start);
    }
  }

  /**
   * Returns the plans of a run that has ended, and delivers those that were skipped, the best last.
   */
  public synchronized List<Plan> finish(Run run) {
    List<Plan> plans = confirmation.ofAll(run, delivered);
    if (listener != null) {
      Set<Plan> known = new HashSet<>(delivered.values());
      for (int i = plans.size() - 1; i >= 0; i--) {
        if (!known.contains(plans.get(i))) {
          listener.accept(plans.get(i));
        }
      }
    }
    return plans;
  }

  private void deliver(Solution solution) {
    Plan plan = confirmation.of(solution);
    delivered.put(solution, plan);
    requireNonNull(listener).accept(plan);
  }
}

package dev.cairn.explore.internal.run;

import dev.cairn.dse.Plan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns solutions into plans, and hands them to a listener while the search runs. A replay costs a
 * copy of the model, so after each the feed rests, and keeps only the best solution that arrives
 * meanwhile. Thread-safe.
 */
public final class PlanFeed {
  /** Leaves at least four fifths of the time to the search. */
  private static final int REST_PER_WORK = 4;

  private final Function<Solution, Plan> replay;
  private final @Nullable Consumer<Plan> listener;

  /** A solution that the search has dropped can be forgotten. */
  private final Map<Solution, Plan> delivered = new WeakHashMap<>();

  private @Nullable Solution waiting;
  private long restsUntil = System.nanoTime();

  public PlanFeed(Function<Solution, Plan> replay, @Nullable Consumer<Plan> listener) {
    this.replay = replay;
    this.listener = listener;
  }

  /** Takes a solution that has just come among the best. */
  public synchronized void offer(Solution solution) {
    if (listener != null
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
      deliver(solution);
      long end = System.nanoTime();
      restsUntil = end + REST_PER_WORK * (end - start);
    }
  }

  /**
   * Returns the plans of the final solutions, and delivers those that were skipped, the best last.
   */
  public synchronized List<Plan> finish(List<Solution> bestFirst) {
    Deque<Plan> plans = new ArrayDeque<>();
    for (int i = bestFirst.size() - 1; i >= 0; i--) {
      Plan known = delivered.get(bestFirst.get(i));
      plans.addFirst(known == null ? deliver(bestFirst.get(i)) : known);
    }
    return List.copyOf(plans);
  }

  private Plan deliver(Solution solution) {
    Plan plan = replay.apply(solution);
    if (listener != null) {
      delivered.put(solution, plan);
      listener.accept(plan);
    }
    return plan;
  }
}

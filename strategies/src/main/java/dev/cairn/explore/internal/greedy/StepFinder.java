package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.explore.internal.run.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes one step that improves the score, sampling the rules by priority in ever larger batches.
 */
final class StepFinder {
  static final int FIRST_BATCH = 64;

  private static final int GROWTH = 8;
  private static final int MOST_BLOCKED_KEPT = 16;
  private static final int MOST_POSTPONED = 10_000;

  /** A step that constraints blocked waits twice as long each time before it is tried again. */
  private record Postponement(int untilDepth, int steps) {}

  private final Descent descent;
  private final Map<Activation, Postponement> postponed = new HashMap<>();
  private final List<Activation> blocked = new ArrayList<>();
  private final List<Activation> skipped = new ArrayList<>();
  private @Nullable Activation fallback;
  private double fallbackEstimate;

  StepFinder(Descent descent) {
    this.descent = descent;
  }

  /**
   * Returns some steps of the latest look that would have improved, had they kept the constraints.
   */
  List<Activation> blocked() {
    return blocked;
  }

  /** Tells whether it took a step, having drawn at most so many candidates of each rule. */
  boolean improve(Score from, long mostSamples) {
    blocked.clear();
    skipped.clear();
    fallback = null;
    Shuffle[] shuffles = new Shuffle[descent.rules().length];
    boolean more = true;
    for (long batch = FIRST_BATCH; more && fallback == null && descent.mayStep(); batch *= GROWTH) {
      more = false;
      for (int i = 0; i < shuffles.length; i++) {
        shuffles[i] = batch == FIRST_BATCH ? descent.shuffle(descent.rules()[i]) : shuffles[i];
        if (sample(shuffles[i], Math.min(batch, mostSamples), from)) {
          return true;
        }
        more |= shuffles[i].hasMore(mostSamples);
      }
    }
    for (int i = 0; fallback == null && i < skipped.size() && descent.mayStep(); i++) {
      if (tryStep(skipped.get(i), from)) {
        return true;
      }
    }
    if (fallback != null) {
      descent.fire(fallback);
    }
    return fallback != null;
  }

  private boolean sample(Shuffle shuffle, long most, Score from) {
    while (shuffle.hasMore(most) && descent.mayStep()) {
      Activation activation = shuffle.draw();
      Postponement waiting = activation == null ? null : postponed.get(activation);
      if (activation != null && waiting != null && descent.depth() < waiting.untilDepth()) {
        skipped.add(activation);
      } else if (activation != null && tryStep(activation, from)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps a step that costs no more than the heuristic gains; of the others that improve, notes the
   * best.
   */
  private boolean tryStep(Activation activation, Score from) {
    double before =
        descent.cost()
            + (descent.space().problem().heuristic() == null
                ? Rules.leastCost(descent.space().problem().rules().get(activation.rule()))
                : from.heuristic());
    descent.fire(activation);
    Score score = descent.score();
    double estimate = descent.cost() + score.heuristic();
    boolean isTight = !Costs.isBelow(before, estimate);
    if (score.isBetterThan(from) && (isTight || fallback == null || estimate < fallbackEstimate)) {
      if (!descent.keepsConstraints(activation)) {
        postpone(activation);
      } else if (isTight) {
        return true;
      } else {
        fallback = activation;
        fallbackEstimate = estimate;
      }
    }
    descent.undo();
    return false;
  }

  private void postpone(Activation activation) {
    if (blocked.size() < MOST_BLOCKED_KEPT) {
      blocked.add(activation);
    }
    if (postponed.size() == MOST_POSTPONED) {
      postponed.clear();
    }
    Postponement earlier = postponed.get(activation);
    int steps = earlier == null ? 1 : Math.min(2 * earlier.steps(), MOST_POSTPONED);
    postponed.put(activation, new Postponement(descent.depth() + steps, steps));
  }
}

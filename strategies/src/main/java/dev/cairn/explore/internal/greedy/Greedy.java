package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.internal.route.Effort;
import dev.cairn.explore.internal.route.Shortener;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Solution;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Descends to the goals by the first step that improves, and tries again with other random choices
 * for a cheaper plan. It proves nothing but that a plan meets the heuristic's bound.
 */
public final class Greedy {
  private static final int SAMPLES_PER_OBJECT = 50;
  private static final int LEAST_SAMPLES = 20_000;
  private static final int LOOKAHEAD_FIRINGS = 2000;
  private static final int LOOKAHEAD_BREADTH = 16;
  private static final int REMEDY_SAMPLES = 128;
  private static final int MOST_DOUBLINGS = 8;

  /** With no limit given, it stops after this much work without a better plan. */
  private static final long PATIENCE_FIRINGS = 300_000;

  private static final int PATIENCE_DESCENTS = 200;

  private final Run run;
  private final Descent descent;
  private final Unblocker unblocker;
  private final long samples;
  private boolean isHopeless;

  private Greedy(Run run) {
    this.run = run;
    run.rewind();
    descent = new Descent(run);
    unblocker = new Unblocker(descent);
    samples = Math.max(LEAST_SAMPLES, (long) SAMPLES_PER_OBJECT * run.space().inputObjects());
    run.prove(Bound.declared(run.space()));
  }

  /** Searches until a limit that the user gave, or else until it stops making progress. */
  public static void search(Run run) {
    new Greedy(run).repeat(run.settings().limitsWork(), run::isSettled);
  }

  /** Searches until it stops making progress, and leaves the rest of the budget to others. */
  public static void whileItPays(Run run) {
    new Greedy(run).repeat(false, run::isSettled);
  }

  /** Searches until it has a plan, or stops making progress. */
  public static void untilFirstPlan(Run run) {
    new Greedy(run).repeat(false, () -> !run.incumbents().all().isEmpty());
  }

  /** Makes one descent, with little effort on plateaus. */
  public static void once(Run run) {
    new Greedy(run).descend(1);
  }

  private void repeat(boolean untilLimit, BooleanSupplier isDone) {
    long firingsAtGain = run.statistics().firings();
    int fruitless = 0;
    while (!isDone.getAsBoolean()
        && !isHopeless
        && run.budget().remains()
        && (untilLimit
            || (fruitless < PATIENCE_DESCENTS
                && run.statistics().firings() - firingsAtGain < PATIENCE_FIRINGS))) {
      List<Solution> before = List.copyOf(run.incumbents().all());
      long firingsBefore = run.statistics().firings();
      descend(before.isEmpty() ? MOST_DOUBLINGS : 1 + fruitless % (MOST_DOUBLINGS / 2));
      boolean gained = !before.equals(run.incumbents().all());
      fruitless = gained ? 0 : fruitless + 1;
      // Once it has its plans, a descent that alone exceeds the patience is not repeated.
      if (gained) {
        firingsAtGain =
            run.incumbents().costBound() < Double.POSITIVE_INFINITY
                ? firingsBefore
                : run.statistics().firings();
      }
    }
  }

  private void descend(int doublings) {
    StepFinder finder = new StepFinder(descent);
    descent.accept();
    for (Score score = descent.score();
        !score.equals(Score.GOAL) && advance(finder, score, doublings);
        score = descent.score()) {
      descent.accept();
    }
    run.consider(descent.cost());
    if (run.space().judge().meetsGoals() && !run.isSettled()) {
      Shortener shortener = new Shortener(run, descent.route());
      Effort effort = shortener.usualEffort();
      shortener.shorten(effort);
      run.count(0, effort.spent());
    }
    descent.backTo(0);
  }

  /** Tells whether it reached a state with a better score. Cheap ways come first. */
  private boolean advance(StepFinder finder, Score from, int doublings) {
    if (run.space().problem().heuristic() == null
        && (finder.improve(from, StepFinder.FIRST_BATCH)
            || look(from, 0) == Lookahead.Outcome.ESCAPED)) {
      return true;
    }
    if (finder.improve(from, samples)) {
      return true;
    }
    run.consider(descent.cost());
    for (Activation wanted : List.copyOf(finder.blocked())) {
      if (unblocker.unblock(wanted, from, REMEDY_SAMPLES)) {
        return true;
      }
    }
    int retreat = 1;
    for (int effort = 0; effort < doublings && run.budget().remains(); ) {
      Lookahead.Outcome outcome = look(from, effort);
      isHopeless = outcome == Lookahead.Outcome.DEAD_END && descent.depth() == 0;
      if (outcome == Lookahead.Outcome.ESCAPED || isHopeless) {
        return !isHopeless;
      }
      effort += outcome == Lookahead.Outcome.GAVE_UP ? 1 : 0;
      if (outcome == Lookahead.Outcome.DEAD_END || effort > 2) {
        descent.backTo(Math.max(0, descent.depth() - retreat));
        retreat *= 2;
      }
    }
    return false;
  }

  private Lookahead.Outcome look(Score from, int effort) {
    return new Lookahead(descent, from, LOOKAHEAD_BREADTH << effort)
        .search((long) LOOKAHEAD_FIRINGS << effort);
  }
}

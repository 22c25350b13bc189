package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.route.Effort;
import dev.cairn.explore.internal.route.Shortener;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Solution;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Descends to the goals, and tries again with other random choices for a cheaper plan. It pursues
 * what the goals need, and where that gets stuck it samples steps that improve a score. It proves
 * only the bounds that hold of the input.
 */
public final class Greedy {
  private static final int SAMPLES_PER_OBJECT = 50;
  private static final int LEAST_SAMPLES = 20_000;
  private static final int LOOKAHEAD_FIRINGS = 2000;
  private static final int LOOKAHEAD_BREADTH = 16;

  private static final int MOST_DOUBLINGS = 8;

  private static final int MOST_OBJECTS_FOR_SAMPLING_ALONE = 200;

  /** With no limit given, it stops after this much work without a better plan. */
  private static final long PATIENCE_FIRINGS = 300_000;

  private static final int PATIENCE_DESCENTS = 200;

  private final Run run;
  private final Descent descent;
  private final Unblocker unblocker;
  private final InputProofs proofs;
  private int descents;
  private final long samples;
  private boolean isHopeless;

  private Greedy(Run run) {
    this.run = run;
    run.rewind();
    descent = new Descent(run);
    unblocker = new Unblocker(descent);
    samples = Math.max(LEAST_SAMPLES, (long) SAMPLES_PER_OBJECT * run.space().inputObjects());
    proofs = new InputProofs(run);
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

  /** Proves the bounds of the input, and takes no step. */
  public static void proveBounds(Run run) {
    new Greedy(run).proofs.weighAll();
  }

  /** Proves the bounds of the input, and pursues what the goals need, with no sampling. */
  public static void directly(Run run) {
    Greedy greedy = new Greedy(run);
    if (!run.isSettled()) {

      greedy.pursue(new Pursuit(greedy.descent, greedy.proofs, 0));
      greedy.conclude();
    }
  }

  /** Makes one descent, with little effort on plateaus. */
  public static void once(Run run) {
    new Greedy(run).descend(1, false);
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
      descend(before.isEmpty() ? MOST_DOUBLINGS : 1 + fruitless % (MOST_DOUBLINGS / 2), true);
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

  /**
   * A descent that pursues nothing may find what pursuit overlooks, if the model is small enough
   * for it.
   */
  private void descend(int doublings, boolean mayPursue) {
    if (run.isSettled()) {
      return;
    }
    boolean pursues =
        mayPursue
            && (descents % 2 == 0 || run.space().inputObjects() > MOST_OBJECTS_FOR_SAMPLING_ALONE);
    Pursuit pursuit = pursues ? new Pursuit(descent, proofs, effort()) : null;
    StepFinder finder = new StepFinder(descent);
    descent.accept();
    // After a failure, pursuit waits twice as long as before.
    long wait = 1;
    for (long turn = 0, nextPursuit = 0; !run.isSettled(); turn++) {
      if (pursuit != null && turn == nextPursuit) {
        wait = pursue(pursuit) ? 1 : 2 * wait;
        nextPursuit = turn + wait;
      }
      Score score = descent.score();
      if (score.equals(Score.GOAL) || run.isSettled() || !advance(finder, score, doublings)) {
        break;
      }
      descent.accept();
    }
    conclude();
    descents++;
  }

  private int effort() {
    return Math.min(descents, Mover.MOST_EFFORT);
  }

  private boolean pursue(Pursuit pursuit) {
    boolean advanced = pursuit.advance();
    int before = descent.depth();
    if (!run.isSettled()) {
      Gains.forGoals(run.space(), run.budget()::remains)
          .ifPresent(gains -> Consolidation.run(descent, gains, effort()));
    }
    return advanced || descent.depth() > before;
  }

  private void conclude() {
    run.consider(descent.cost());
    if (descent.depth() > 0 && run.space().judge().meetsGoals() && !run.isSettled()) {
      Shortener shortener = new Shortener(run, descent.route());
      Effort effort = shortener.usualEffort();
      shortener.shorten(effort);
      run.count(0, effort.spent());
    }
    descent.backTo(0);
    proofs.weighAll();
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
      if (unblocker.unblock(wanted, () -> descent.score().isBetterThan(from))) {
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

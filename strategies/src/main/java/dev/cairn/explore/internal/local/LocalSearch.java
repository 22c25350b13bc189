package dev.cairn.explore.internal.local;

import dev.cairn.explore.internal.route.Effort;
import dev.cairn.explore.internal.route.Route;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Solution;
import java.util.List;
import java.util.function.Function;

/**
 * Walks in episodes. Each reaches the goals, then improves the objectives or, if there are none,
 * shortens its plan. The next starts near a solution, or from an earlier point of the route. The
 * three strategies differ in which moves they take.
 */
public final class LocalSearch {
  private static final int LEAST_PATIENCE = 100;
  private static final int PATIENCE_PER_OBJECT = 20;
  private static final int MOST_STEPS_OF_A_KICK = 4;

  private final Run run;
  private final Walker walker;
  private final Route route;
  private final Approach approach;
  private final Neighbourhood neighbours;
  private final Energy energy;
  private final Acceptance acceptance;
  private final boolean hasObjectives;

  private LocalSearch(Run run, Function<Walker, Acceptance> acceptances) {
    this.run = run;
    walker = new Walker(run);
    route = walker.route();
    approach = new Approach(walker, acceptances.apply(walker));
    neighbours = new Neighbourhood(walker);
    energy = new Energy(run, walker);
    acceptance = acceptances.apply(walker);
    hasObjectives = !run.space().problem().objectives().isEmpty();
  }

  /** Takes every valid move. */
  public static void random(Run run) {
    new LocalSearch(run, walker -> Acceptance.ALWAYS).search(true);
  }

  /** Takes moves that are no worse, and starts again when it is stuck. */
  public static void hill(Run run) {
    new LocalSearch(run, walker -> Acceptance.NO_WORSE).search(true);
  }

  /** Takes fewer and fewer worsening moves as the budget runs out. */
  public static void anneal(Run run) {
    // One objective needs one unbroken cooling; a front needs many directions.
    new LocalSearch(run, walker -> new Thermostat(walker.allowance()::shareSpent, walker.random()))
        .search(run.space().problem().objectives().size() > 1);
  }

  private void search(boolean restartsWhenIdle) {
    if (hasObjectives && !run.incumbents().all().isEmpty()) {
      route.follow(run.incumbents().all().get(0).steps());
    }
    long leastPatience = LEAST_PATIENCE + (long) PATIENCE_PER_OBJECT * run.space().inputObjects();
    for (long episode = 1; walker.goesOn(); episode++) {
      // 1, 2, 1, 4, 1, 2, 1, 8, ...: the right patience is unknown, so each gets an equal share.
      long patience = leastPatience * Long.lowestOneBit(episode);
      if (approach.reachesGoals(patience)) {
        if (hasObjectives) {
          improve(patience, restartsWhenIdle);
        } else {
          Effort effort = walker.shortener().usualEffort();
          walker.shortener().shorten(effort);
          walker.allowance().spend(effort.spent());
        }
      }
      restart();
    }
    walker.shortener().shortenSolutions();
  }

  private void improve(long patience, boolean endsWhenIdle) {
    energy.drawWeights();
    Energy.Level here = energy.measure(0);
    double best = here.score();
    for (long idle = 0; idle < patience && walker.goesOn(); idle++) {
      if (neighbours.propose()) {
        Energy.Level there = energy.measure(here.score());
        if (acceptance.accepts(energy.rise(here, there))) {
          here = walker.tidy() ? energy.measure(there.score()) : there;
        } else {
          neighbours.reject();
        }
      }
      if (here.remoteness() == 0 && (here.score() < best || !endsWhenIdle)) {
        best = Math.min(best, here.score());
        idle = 0;
      }
    }
  }

  private void restart() {
    List<Solution> solutions = run.incumbents().all();
    boolean fromSolution = !solutions.isEmpty() && walker.random().nextInt(4) > 0;
    if (fromSolution) {
      route.follow(solutions.get(walker.random().nextInt(solutions.size())).steps());
      walker.tidy();
    }
    if (!fromSolution || !hasObjectives) {
      route.cutTo(walker.random().nextBoolean() ? 0 : walker.random().nextInt(route.length() + 1));
    }
    for (int steps = walker.random().nextInt(MOST_STEPS_OF_A_KICK); steps >= 0; steps--) {
      walker.step();
    }
  }
}

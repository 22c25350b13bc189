package dev.cairn.explore.internal.evolution;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.local.Acceptance;
import dev.cairn.explore.internal.local.Approach;
import dev.cairn.explore.internal.local.Walker;
import dev.cairn.explore.internal.route.Effort;
import dev.cairn.explore.internal.route.Move;
import dev.cairn.explore.internal.route.Route;
import dev.cairn.explore.internal.run.Run;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes new plans from old ones by running them in the space. A step that no longer applies is left
 * out or replaced, and a plan that falls short of the goals is led towards them.
 */
final class Breeder {
  private static final double CROSSOVER_RATE = 0.3;
  private static final double REPLACEMENT_RATE = 0.3;
  private static final int MOST_FIRST_STEPS = 8;
  private static final int TRIES_PER_NEW_STEP = 8;
  private static final int PATIENCE_OF_REPAIR = 50;
  private static final int GROWTH_BEFORE_SHORTENING = 16;

  private final Run run;
  private final Walker walker;
  private final Route route;
  private final SplittableRandom random;
  private final Approach approach;

  Breeder(Run run, Walker walker) {
    this.run = run;
    this.walker = walker;
    route = walker.route();
    random = walker.random();
    approach = new Approach(walker, Acceptance.NO_WORSE);
  }

  /** Returns the individual for a plan that is known to be valid. */
  Individual adopt(List<Activation> plan) {
    walker.allowance().spend(route.follow(plan));
    return present(plan.size());
  }

  Individual founder() {
    route.cutTo(0);
    for (int steps = random.nextInt(MOST_FIRST_STEPS); steps >= 0; steps--) {
      addStep();
    }
    return finish(0);
  }

  Individual child(Individual mother, Individual father) {
    List<Move> moves = mother.moves();
    int cut = random.nextInt(moves.size() + 1);
    if (random.nextDouble() < CROSSOVER_RATE) {
      begin(mother, cut);
      route.replay(
          father.moves().subList(random.nextInt(father.moves().size() + 1), father.moves().size()),
          this::repair);
    } else if (random.nextBoolean()) {
      begin(mother, moves.size());
      do {
        addStep();
      } while (random.nextInt(3) == 0);
    } else {
      // Drops the step at the cut, puts a new one before it, or does both.
      begin(mother, cut);
      int kind = random.nextInt(3);
      if (kind > 0) {
        addStep();
      }
      route.replay(
          moves.subList(Math.min(moves.size(), kind < 2 ? cut + 1 : cut), moves.size()),
          this::repair);
    }
    return finish(mother.compactLength());
  }

  private void begin(Individual parent, int steps) {
    walker.allowance().spend(1 + route.follow(parent.steps().subList(0, steps)));
  }

  private boolean repair(Activation activation) {
    return walker.attempt(activation) || (random.nextDouble() < REPLACEMENT_RATE && walker.step());
  }

  private void addStep() {
    boolean added = false;
    for (int i = 0; i < TRIES_PER_NEW_STEP && !added; i++) {
      added = walker.step();
    }
  }

  private Individual finish(int compactLength) {
    boolean solves = approach.reachesGoals(PATIENCE_OF_REPAIR);
    if (route.length() <= compactLength + compactLength / 2 + GROWTH_BEFORE_SHORTENING) {
      return present(Math.min(compactLength, route.length()));
    }
    Effort effort = walker.shortener().usualEffort();
    if (solves && run.space().problem().objectives().isEmpty()) {
      walker.shortener().shorten(effort);
    } else {
      walker.shortener().compact(effort);
    }
    walker.allowance().spend(effort.spent());
    return present(route.length());
  }

  private Individual present(int compactLength) {
    Space space = run.space();
    double[] scores = {};
    if (walker.meetsGoals()) {
      scores =
          space.problem().objectives().isEmpty()
              ? new double[] {Costs.rounded(route.cost())}
              : run.incumbents().scores(space, route.cost());
    }
    return new Individual(
        route.moves(0), route.cost(), walker.remoteness(), scores, space.code(), compactLength);
  }
}

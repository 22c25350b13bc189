package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.run.GoalDistance;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Makes way for a good step that constraints block. It takes that step on trial, looks for another
 * that lessens the damage, and then takes that one first.
 */
final class Unblocker {
  private static final int MOST_PREPARATIONS = 64;

  private final Climber climber;
  private final Space space;
  private final GoalDistance damage;

  Unblocker(Climber climber) {
    this.climber = climber;
    space = climber.space();
    damage = new GoalDistance(space, space.problem().constraints());
  }

  /**
   * Tells whether it reached a better score, ending with the wanted step; if not, nothing has
   * changed.
   */
  boolean unblock(Activation wanted, Score from, int samples) {
    int start = climber.depth();
    for (int i = 0; i < MOST_PREPARATIONS && climber.mayStep() && space.isEnabled(wanted); i++) {
      climber.fire(wanted);
      if (space.judge().brokenConstraint() == Judge.NONE_BROKEN) {
        if (climber.score().isBetterThan(from)) {
          return true;
        }
        break;
      }
      if (!prepare(wanted, samples)) {
        break;
      }
    }
    climber.backTo(start);
    return false;
  }

  /**
   * Starts after the wanted step, and on success replaces it by a valid one that lessens its
   * damage.
   */
  private boolean prepare(Activation wanted, int samples) {
    double before = damage.get();
    Score promise = climber.score();
    for (Activation remedy : candidates(samples)) {
      if (!climber.run().budget().remains()) {
        break;
      }
      if (!firesInBrokenState(remedy)) {
        continue;
      }
      boolean helps = !promise.isBetterThan(climber.score()) && damage.get() < before;
      climber.undo();
      if (helps && takesFirst(remedy, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** A cost or an action may rely on the constraints, so its failure here is no error. */
  private boolean firesInBrokenState(Activation remedy) {
    try {
      climber.fire(remedy);
      return true;
    } catch (InputException undefined) {
      return false;
    }
  }

  private boolean takesFirst(Activation remedy, Activation wanted) {
    climber.undo();
    if (space.isEnabled(remedy)) {
      climber.fire(remedy);
      if (climber.keepsConstraints(remedy)) {
        return true;
      }
      climber.undo();
    }
    climber.fire(wanted);
    return false;
  }

  private Set<Activation> candidates(int samples) {
    Suspects suspects = new Suspects(space);
    Set<Activation> candidates = new LinkedHashSet<>();
    for (int rule : climber.rules()) {
      for (Shuffle shuffle = climber.shuffle(rule); shuffle.hasMore(samples); ) {
        Activation drawn = shuffle.peek();
        if (drawn != null) {
          candidates.add(suspects.steer(drawn, climber.random()));
        }
      }
    }
    return candidates;
  }
}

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

  private final Descent descent;
  private final Space space;
  private final GoalDistance damage;

  Unblocker(Descent descent) {
    this.descent = descent;
    space = descent.space();
    damage = new GoalDistance(space, space.problem().constraints());
  }

  /**
   * Tells whether it reached a better score, ending with the wanted step; if not, nothing has
   * changed.
   */
  boolean unblock(Activation wanted, Score from, int samples) {
    int start = descent.depth();
    for (int i = 0; i < MOST_PREPARATIONS && descent.mayStep() && space.isEnabled(wanted); i++) {
      descent.fire(wanted);
      if (space.judge().brokenConstraint() == Judge.NONE_BROKEN) {
        if (descent.score().isBetterThan(from)) {
          return true;
        }
        break;
      }
      if (!prepare(wanted, samples)) {
        break;
      }
    }
    descent.backTo(start);
    return false;
  }

  /**
   * Starts after the wanted step, and on success replaces it by a valid one that lessens its
   * damage.
   */
  private boolean prepare(Activation wanted, int samples) {
    double before = damage.remoteness();
    Score promise = descent.score();
    for (Activation remedy : candidates(samples)) {
      if (!descent.run().budget().remains()) {
        break;
      }
      if (!firesInBrokenState(remedy)) {
        continue;
      }
      boolean helps = !promise.isBetterThan(descent.score()) && damage.remoteness() < before;
      descent.undo();
      if (helps && takesFirst(remedy, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** A cost or an action may rely on the constraints, so its failure here is no error. */
  private boolean firesInBrokenState(Activation remedy) {
    try {
      descent.fire(remedy);
      return true;
    } catch (InputException undefined) {
      return false;
    }
  }

  private boolean takesFirst(Activation remedy, Activation wanted) {
    descent.undo();
    if (space.isEnabled(remedy)) {
      descent.fire(remedy);
      if (descent.keepsConstraints(remedy)) {
        return true;
      }
      descent.undo();
    }
    descent.fire(wanted);
    return false;
  }

  private Set<Activation> candidates(int samples) {
    Suspects suspects = new Suspects(space);
    Set<Activation> candidates = new LinkedHashSet<>();
    for (int rule : descent.rules()) {
      for (Shuffle shuffle = descent.shuffle(rule); shuffle.hasMore(samples); ) {
        Activation drawn = shuffle.peek();
        if (drawn != null) {
          candidates.add(suspects.steer(drawn, descent.random()));
        }
      }
    }
    return candidates;
  }
}

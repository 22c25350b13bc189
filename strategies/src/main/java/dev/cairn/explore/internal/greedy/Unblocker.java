package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.explore.internal.need.Need;
import dev.cairn.explore.internal.need.Regression;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Cells;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Makes way for a good step that constraints block. It takes that step on trial, asks the broken
 * constraints for a step that lessens the damage, and takes that one first, making way for it in
 * turn.
 */
final class Unblocker {
  private static final int MOST_PREPARATIONS = 64;
  private static final int MOST_NEEDS = 4;
  private static final int STEPS_PER_REMEDY = 16;
  private static final int MOST_STEPS = 128;
  private static final int LONGEST_CHAIN = 2;
  private static final int BLOCKED_REMEDIES_PURSUED = 2;

  private final Descent descent;
  private final Space space;
  private final Candidates candidates;
  private final Guide damage;

  Unblocker(Descent descent) {
    this.descent = descent;
    space = descent.space();
    candidates = new Candidates(descent);
    damage = GoalDistance.toConstraints(space);
  }

  /**
   * Tells whether it took the wanted step, into a state that passes the test; if not, nothing has
   * changed.
   */
  boolean unblock(Activation wanted, BooleanSupplier isGood) {
    return unblock(wanted, isGood, LONGEST_CHAIN);
  }

  private boolean unblock(Activation wanted, BooleanSupplier isGood, int chain) {
    int start = descent.depth();
    for (int i = 0; i < MOST_PREPARATIONS && descent.mayStep() && space.isEnabled(wanted); i++) {
      descent.fire(wanted);
      if (space.judge().brokenConstraint() == Judge.NONE_BROKEN) {
        if (isGood.getAsBoolean()) {
          return true;
        }
        break;
      }
      if (!prepare(wanted, chain)) {
        break;
      }
    }
    descent.backTo(start);
    return false;
  }

  /**
   * Starts after the wanted step, and on success replaces it by valid ones that lessen its damage.
   */
  private boolean prepare(Activation wanted, int chain) {
    double before = damage.remoteness();
    Score promise = descent.score();
    List<Activation> blocked = new ArrayList<>();
    for (Activation remedy : remedies()) {
      if (descent.run().budget().remains() && helps(remedy, before, promise)) {
        descent.undo();
        if (space.isEnabled(remedy)) {
          if (descent.tryStep(remedy)) {
            return true;
          }
          blocked.add(remedy);
        }
        descent.fire(wanted);
      }
    }
    descent.undo();
    return chain > 1
        && blocked.stream()
            .limit(BLOCKED_REMEDIES_PURSUED)
            .anyMatch(remedy -> unblock(remedy, () -> true, chain - 1));
  }

  /** A remedy may break something else, which the next link of the chain is to mend. */
  private boolean helps(Activation remedy, double before, Score promise) {
    try {
      descent.fire(remedy);
    } catch (InputException undefined) {
      // A cost or an action may rely on the constraints, so its failure here is no error.
      return false;
    }
    boolean helps = !promise.isBetterThan(descent.score()) && damage.remoteness() < before;
    descent.undo();
    return helps;
  }

  private List<Activation> remedies() {
    Regression regression = Regression.of(space);
    List<Need> needs =
        Aim.allOf(space.judge().brokenConstraints()).stream()
            .flatMap(aim -> regression.needsOf(aim).stream())
            .toList();
    Set<Activation> steps = new LinkedHashSet<>();
    for (Need need : candidates.some(needs, MOST_NEEDS)) {
      candidates
          .remediesFor(need)
          .forEach(
              remedy -> steps.addAll(candidates.stepsOf(remedy, need.objects(), STEPS_PER_REMEDY)));
    }
    for (int rule : steps.isEmpty() ? descent.rules() : new int[0]) {
      steps.addAll(candidates.stepsOf(Remedy.anyOf(rule, space), Cells.NO_CELLS, MOST_STEPS));
    }
    return candidates.some(List.copyOf(steps), MOST_STEPS);
  }
}

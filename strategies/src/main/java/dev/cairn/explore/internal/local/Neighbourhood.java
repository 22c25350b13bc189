package dev.cairn.explore.internal.local;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.route.Move;
import dev.cairn.explore.internal.route.Route;
import java.util.List;

/**
 * Proposes small changes to a route. Most add a step. Some drop or replace an earlier one, which is
 * the only way out of a dead end and the only way back from an irreversible rule. Those cost as
 * much as the steps after them, so they get a share of the work that grows as added steps fail.
 */
final class Neighbourhood {
  private static final double CREDIT_FOR_A_STEP_TAKEN = 0.02;
  private static final double CREDIT_FOR_A_STEP_FAILED = 0.5;

  private final Walker walker;
  private final Route route;
  private double credit;
  private int kept;
  private List<Activation> replaced = List.of();

  Neighbourhood(Walker walker) {
    this.walker = walker;
    route = walker.route();
  }

  /** Moves to a valid neighbour, or stays and returns false. */
  boolean propose() {
    if (credit >= 1 && route.length() > 0) {
      revise();
      return true;
    }
    kept = route.length();
    replaced = List.of();
    boolean taken = walker.step();
    credit = Math.min(1, credit + (taken ? CREDIT_FOR_A_STEP_TAKEN : CREDIT_FOR_A_STEP_FAILED));
    return taken;
  }

  /** Takes back the latest proposal. */
  void reject() {
    route.restore(kept, replaced);
  }

  private void revise() {
    kept = walker.random().nextInt(route.length());
    replaced = route.steps(kept);
    credit -= replaced.size();
    List<Move> rest = route.moves(kept + 1);
    route.cutTo(kept);
    if (walker.random().nextInt(4) == 0) {
      walker.step();
    }
    route.replay(rest, walker::attempt);
    while (walker.random().nextBoolean()) {
      walker.step();
    }
  }
}

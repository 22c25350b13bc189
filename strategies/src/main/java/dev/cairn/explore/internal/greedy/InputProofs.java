package dev.cairn.explore.internal.greedy;

import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.internal.estimate.DemandAgainstRoom;
import dev.cairn.explore.internal.estimate.RequiredSteps;
import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.explore.internal.run.Run;
import java.util.HashSet;
import java.util.Set;

/** Proves what the rules and the input alone show. The run's space must be in the input model. */
final class InputProofs {
  private final Run run;
  private final Set<Restrictions> weighed = new HashSet<>();

  /** Proves the bounds that cost no more than the goals' needs. */
  InputProofs(Run run) {
    this.run = run;
    prove(Bound.declared(run.space()));
    prove(new RequiredSteps(run.space(), run.budget()::remains));
  }

  /** Weighs demand against room, and tells whether a plan may exist. */
  boolean leaveRoom(Board board) {
    if (weighed.add(board.restrictions())) {
      prove(DemandAgainstRoom.of(board, run.space()));
    }
    return !run.isSettled();
  }

  /** Weighs all placements, which takes a pass over the model. */
  void weighAll() {
    for (Restrictions each : Restrictions.allOf(run.space())) {
      if (!run.isSettled()
          && !weighed.contains(each)
          && each.placement().isSealed()
          && !run.space().judge().meetsGoals()
          && run.budget().remains()) {
        leaveRoom(new Board(each, run.space()));
      }
    }
  }

  private void prove(Bound bound) {
    run.prove(bound);
    if (!bound.reasons().isEmpty()) {
      run.diagnosis().refute(bound.reasons());
    }
  }
}

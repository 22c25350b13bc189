package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.foresight.Attempt;
import dev.cairn.dse.internal.foresight.Effects;
import dev.cairn.dse.internal.foresight.KnownStates;
import dev.cairn.dse.internal.space.Listing;
import dev.cairn.dse.internal.traversal.Cursor;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.explore.internal.parallel.Team;
import dev.cairn.explore.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;

/** One worker's place in a shared trail. */
final class Scout {
  private final Run worker;
  private final Trail trail;
  private final Cursor cursor;
  private final Attempt attempt;
  private final List<Activation> activations = new ArrayList<>();

  private Scout(Run worker, Trail trail, Effects effects) {
    this.worker = worker;
    this.trail = trail;
    cursor = new Cursor(worker.space(), trail);
    attempt = new Attempt(worker.space(), effects);
  }

  /** Returns a scout for each worker. What one learns of a step's effect, all know. */
  static List<Scout> of(Team team, Trail trail) {
    Effects effects = new Effects();
    return team.members().stream().map(worker -> new Scout(worker, trail, effects)).toList();
  }

  boolean mayGoOn() {
    return worker.budget().remains();
  }

  int here() {
    return cursor.here();
  }

  void moveTo(int node) {
    attempt.leaveState();
    cursor.moveTo(node);
  }

  /** Shows each distinct step from here, with the cost of its path. */
  void tryEach(Advice advice, ObjDoubleConsumer<Attempt> visitor) {
    Predicate<Activation> isNeeded = advice.sufficientSteps();
    tryListed(worker.space().choices().list(advice.rules(), activations), isNeeded, visitor);
  }

  /**
   * Like {@link #tryEach} for all rules, in any order, and without some steps to known states.
   * Returns how many are enabled.
   */
  long tryAll(KnownStates known, ObjDoubleConsumer<Attempt> visitor) {
    Listing listing =
        worker.space().choices().listAll(activations, batch -> attempt.dropKnown(batch, known));
    tryListed(listing, step -> true, visitor);
    return listing.enabled();
  }

  private void tryListed(
      Listing listing, Predicate<Activation> isNeeded, ObjDoubleConsumer<Attempt> visitor) {
    long firedBefore = attempt.firings();
    for (Activation next; (next = listing.next()) != null && mayGoOn(); ) {
      if (!isNeeded.test(next)) {
        continue;
      }
      double cost = trail.cost(cursor.here()) + worker.space().cost(next);
      try (Attempt step = attempt.begin(next)) {
        visitor.accept(step, cost);
      }
    }
    worker.count(0, attempt.firings() - firedBefore);
  }
}

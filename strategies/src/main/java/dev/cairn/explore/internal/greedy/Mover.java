package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.draft.Draft;
import dev.cairn.explore.internal.draft.Packer;
import dev.cairn.explore.internal.draft.Rework;
import dev.cairn.explore.internal.load.Board;
import java.util.function.BooleanSupplier;

/** Works on one draft from one state of a descent, and carries its moves out. */
final class Mover {
  /** At its turn, an item that the space refuses tries so many other bins. */
  private static final int BINS_TRIED = 24;

  /** How often a draft that the space has corrected is mended and tried again. */
  private static final int MOST_CORRECTIONS = 12;

  /** Patience doubles with each unit of effort, up to here. */
  static final int MOST_EFFORT = 10;

  private final Descent descent;
  private final int start;
  private final Draft draft;
  private final Packer packer;
  private final Rework rework;
  private long attempts;

  Mover(Descent descent, Board board) {
    this.descent = descent;
    start = descent.depth();
    draft = new Draft(board);
    packer = new Packer(draft, descent.random());
    rework = new Rework(packer, descent.random());
  }

  Draft draft() {
    return draft;
  }

  Packer packer() {
    return packer;
  }

  /** Returns how often the draft was reworked. */
  long attempts() {
    return attempts;
  }

  double value() {
    return rework.value();
  }

  boolean hasWork() {
    return rework.hasWork() && inTime();
  }

  boolean inTime() {
    return descent.run().budget().remains();
  }

  /** Takes back the moves, and leaves the draft as it is. */
  void retreat() {
    descent.backTo(start);
  }

  /**
   * Reworks the draft at most so often, or until the test holds, and leaves the best that it saw.
   */
  void rework(long most, BooleanSupplier isEnough) {
    retreat();
    Draft.Snapshot best = null;
    double least = rework.value();
    for (long left = most; left > 0 && !isEnough.getAsBoolean() && hasWork(); left--) {
      attempts++;
      descent.accept();
      best = rework.attempt(least, best);
      least = Math.min(least, rework.value());
    }
    if (best != null && !isEnough.getAsBoolean()) {
      draft.restore(best);
    }
    descent.run().count(0, packer.drainPlacings());
  }

  /**
   * Makes the draft's moves as far as the space allows, and tells whether it allowed them all as
   * they were.
   */
  boolean carryOut() {
    retreat();
    packer.sendHome();
    boolean asDrafted = true;
    for (int item : draft.schedule()) {
      if (descent.mayStep()) {
        asDrafted &= packer.commit(item, bin -> move(item, bin), BINS_TRIED);
      }
    }
    return asDrafted && descent.mayStep();
  }

  /**
   * Carries the draft out, and mends it after refusals. Tells whether every item is then where it
   * should be.
   */
  boolean settle(long attemptsPerCorrection, boolean atAnyCost) {
    double wanted = atAnyCost ? Double.POSITIVE_INFINITY : rework.value();
    for (int corrections = 0;
        !carryOut() && corrections < MOST_CORRECTIONS && descent.mayStep();
        corrections++) {
      if (draft.isComplete() && rework.value() <= wanted && !packer.canSendHome()) {
        break;
      }
      rework(attemptsPerCorrection, () -> draft.isComplete() && rework.value() <= wanted);
    }
    return draft.isComplete() && descent.mayStep();
  }

  private boolean move(int item, int bin) {
    Activation step = draft.board().step(item, bin);
    return step != null && descent.tryStep(step);
  }
}

package dev.cairn.explore.internal.draft;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.explore.internal.load.Layout;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Improves a draft by undoing the moves around a few bins and making them again. */
public final class Rework {
  private static final int UNPLACED_PER_ROUND = 2;
  private static final int MOST_BINS_RUINED = 4;
  private static final double ORDER_NOISE = 0.5;

  /** In moves of the mean cost: one move more is accepted about once in 800 attempts. */
  private static final double TEMPERATURE = 0.15;

  /** An item with no place weighs as much as this many of the chains that it may need. */
  private static final double PENALTY = 3;

  private final Packer packer;
  private final Draft draft;
  private final SplittableRandom random;
  private final IntArrayList pool = new IntArrayList();
  private final IntArrayList ruined = new IntArrayList();

  public Rework(Packer packer, SplittableRandom random) {
    this.packer = packer;
    this.random = random;
    draft = packer.draft();
  }

  /** Returns the draft's cost, with a penalty for each item that has no place. */
  public double value() {
    double value = draft.cost();
    for (int i = 0; i < draft.unplaced.size(); i++) {
      value += penaltyOf(draft.unplaced.get(i));
    }
    return value;
  }

  private double penaltyOf(int item) {
    return PENALTY * draft.usualCostOf(item) * (2 + packer.sizeOf(item));
  }

  /** Tells whether there is any move to undo or to make. */
  public boolean hasWork() {
    return !draft.isCheapest() && draft.moved.size() + draft.unplaced.size() > 0;
  }

  /**
   * Makes one attempt, and keeps it unless it is clearly worse.
   *
   * @param best a draft of the least value so far; null if the present one is
   * @return the same after the attempt
   */
  public Draft.@Nullable Snapshot attempt(double least, Draft.@Nullable Snapshot best) {
    draft.commit();
    double usualCost = draft.cost() / Math.max(1, draft.moved.size());
    double most = value() - TEMPERATURE * usualCost * StrictMath.log(1 - random.nextDouble());
    pool.clear();
    for (int i = 0; i < Math.min(UNPLACED_PER_ROUND, draft.unplaced.size()); i++) {
      addToPool(draft.unplaced.draw(random));
    }
    ruin();
    if (!recreate(most)) {
      draft.rollBack(0);
    }
    if (!Costs.isBelow(least, value())) {
      return null;
    }
    return best == null ? draft.saveCommitted() : best;
  }

  private void addToPool(int item) {
    if (!pool.contains(item)) {
      pool.add(item);
    }
  }

  private void ruin() {
    ruined.clear();
    if (draft.pushed.size() > 0) {
      ruined.add(draft.layout.homeOf(draft.pushed.draw(random)));
    }
    for (int left = 1 + random.nextInt(MOST_BINS_RUINED);
        left > 0 && draft.moved.size() > 0;
        left--) {
      ruined.add(draft.binOf(draft.moved.draw(random)));
    }
    int chosen = ruined.size();
    for (int i = 0; i < ruined.size(); i++) {
      int bin = ruined.getInt(i);
      if (bin == Layout.NOWHERE) {
        continue;
      }
      for (int item : i < chosen ? draft.residentsOf(bin).toIntArray() : new int[0]) {
        if (!draft.isAtHome(item)) {
          draft.lift(item);
          pool.add(item);
        }
      }
      // An item that goes home leaves room, into which others may go home in turn.
      for (int item : draft.leaversOf(bin).toIntArray()) {
        int former = draft.binOf(item);
        packer.trySendingHome(item);
        if (draft.binOf(item) != former) {
          ruined.add(former);
        }
      }
    }
  }

  private boolean recreate(double most) {
    double owed = 0;
    double penalties = value() - draft.cost();
    for (int i = 0; i < pool.size(); i++) {
      owed += leastCostOf(pool.getInt(i));
      penalties -= penaltyOf(pool.getInt(i));
    }
    for (int item : packer.largestFirst(pool.toIntArray(), ORDER_NOISE)) {
      owed -= leastCostOf(item);
      if (!packer.place(item, Packer.LONGEST_CHAIN, most - owed - penalties)) {
        if (draft.dutyOf(item) == Draft.Duty.NONE) {
          return false;
        }
        penalties += penaltyOf(item);
      }
      if (draft.cost() + owed + penalties > most) {
        return false;
      }
    }
    return true;
  }

  private double leastCostOf(int item) {
    return draft.dutyOf(item) == Draft.Duty.LEAVE && !draft.pricesBins()
        ? draft.usualCostOf(item)
        : 0;
  }
}

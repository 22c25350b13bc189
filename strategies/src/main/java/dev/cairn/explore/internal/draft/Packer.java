package dev.cairn.explore.internal.draft;

import dev.cairn.explore.internal.load.Layout;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Places lifted items where they fit best, and pushes others aside in chains where nothing fits.
 */
public final class Packer {
  private static final int NOWHERE = Layout.NOWHERE;

  /** A good fit is rarely further away than this many bins. */
  private static final int BINS_FOR_A_FIT = 2048;

  /** On the drain of 200 nodes at 90%, 32 was twice as fast, and took 5% more moves. */
  private static final int BINS_FOR_EJECTION = 128;

  static final int LONGEST_CHAIN = 4;

  /** How often an item that has no place yet tries another chain. */
  private static final int TRIES = 2;

  /** The chance of overlooking a better fit, so that repeated attempts differ. */
  private static final double BLINK = 0.02;

  private final Draft draft;
  private final Room room;
  private final Ejections ejections;
  private final SplittableRandom random;
  private final int bins;
  private long placings;

  public Packer(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    room = draft.room;
    ejections = new Ejections(draft, random);
    bins = draft.layout.bins();
  }

  public Draft draft() {
    return draft;
  }

  /** Returns how often it looked for a place for an item, and starts counting again. */
  public long drainPlacings() {
    long count = placings;
    placings = 0;
    return count;
  }

  public double sizeOf(int item) {
    return ejections.sizeOf(item);
  }

  /** Says that the item must end in another bin than its home. */
  public void require(int item) {
    if (draft.isAtHome(item)) {
      draft.lift(item, random.nextDouble(), Draft.Duty.LEAVE);
    }
  }

  /** Lifts enough items from each bin that is over a limit. */
  public void relieve() {
    for (int bin = 0; bin < bins; bin++) {
      if (ejections.choose(NOWHERE, bin, Double.POSITIVE_INFINITY) < Double.POSITIVE_INFINITY) {
        for (int item : ejections.chosen()) {
          draft.lift(item, random.nextDouble(), Draft.Duty.MAKE_ROOM);
        }
      }
    }
  }

  /** Shuts the bin, and lifts all that is in it. */
  public void vacate(int bin) {
    draft.shut(bin, true);
    for (int item :
        IntStream.concat(draft.residentsOf(bin).intStream(), draft.leaversOf(bin).intStream())
            .toArray()) {
      int target = draft.binOf(item);
      draft.lift(
          item,
          random.nextDouble(),
          draft.layout.homeOf(item) == bin || draft.dutyOf(item) == Draft.Duty.LEAVE
              ? Draft.Duty.LEAVE
              : Draft.Duty.MAKE_ROOM);
      if (target != bin && target != NOWHERE) {
        draft.put(item, target);
      }
    }
  }

  /** Places the lifted items, the largest first, and tells whether each found a place. */
  public boolean placeAll(boolean mayPush, BooleanSupplier inTime) {
    for (int item : largestFirst(draft.unplaced.toArray(), 0)) {
      if (inTime.getAsBoolean()) {
        place(item, mayPush ? LONGEST_CHAIN : 0, Double.POSITIVE_INFINITY);
      }
    }
    draft.commit();
    return draft.isComplete();
  }

  /** Moves all of the items to other bins, or none. */
  public boolean moveTogether(int[] items, boolean mayPush) {
    int mark = draft.mark();
    int[] staying = Arrays.stream(items).filter(draft::isAtHome).toArray();
    Arrays.stream(staying).forEach(this::require);
    for (int item : largestFirst(staying, 0)) {
      if (!place(item, mayPush ? LONGEST_CHAIN : 0, Double.POSITIVE_INFINITY)) {
        draft.rollBack(mark);
        return false;
      }
    }
    draft.commit();
    return true;
  }

  int[] largestFirst(int[] items, double noise) {
    double[] keys = new double[items.length];
    int[] order = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      keys[i] = sizeOf(items[i]) * (1 + noise * random.nextDouble());
      order[i] = i;
    }
    IntArrays.mergeSort(order, (one, other) -> Double.compare(keys[other], keys[one]));
    Arrays.setAll(order, i -> items[order[i]]);
    return order;
  }

  /**
   * Places a lifted item, or changes nothing.
   *
   * @param chain how many items in a row may push others aside
   * @param mostCost gives up once the whole draft costs more
   */
  boolean place(int item, int chain, double mostCost) {
    placings++;
    int bin = bestFit(item);
    if (bin != NOWHERE) {
      draft.put(item, bin);
      ejections.learn(item, 0);
      return true;
    }
    double before = draft.cost() + draft.usualCostOf(item);
    for (int attempt = 0;
        chain > 0
            && before <= mostCost
            && attempt < (mostCost < Double.POSITIVE_INFINITY ? 1 : TRIES);
        attempt++) {
      int mark = draft.mark();
      if (push(item, chain, mostCost)) {
        ejections.learn(item, draft.cost() - before);
        return true;
      }
      draft.rollBack(mark);
    }
    ejections.learn(item, (1 + sizeOf(item)) * draft.usualCostOf(item));
    return false;
  }

  private int bestFit(int item) {
    int home = draft.layout.homeOf(item);
    if (home != NOWHERE && draft.dutyOf(item) != Draft.Duty.LEAVE && draft.admits(item, home)) {
      return home;
    }
    int best = NOWHERE;
    double leastLeft = Double.POSITIVE_INFINITY;
    double leastCost = Double.POSITIVE_INFINITY;
    int bin = random.nextInt(bins);
    for (int seen = 0;
        seen < bins && leastLeft > 0 && (best == NOWHERE || seen < BINS_FOR_A_FIT);
        seen++) {
      bin = bin + 1 == bins ? 0 : bin + 1;
      double left =
          draft.isShut(bin)
              ? Double.POSITIVE_INFINITY
              : room.leftWith(item, bin) + (draft.pricesBins() ? 1 : 0);
      if (left < leastLeft || (draft.pricesBins() && left < Double.POSITIVE_INFINITY)) {
        double cost = draft.costOf(item, bin);
        if ((cost < leastCost || (cost == leastCost && left < leastLeft))
            && (best == NOWHERE || random.nextDouble() > BLINK)
            && draft.admits(item, bin)) {
          best = bin;
          leastLeft = left;
          leastCost = cost;
        }
      }
    }
    return best;
  }

  private boolean push(int item, int chain, double mostCost) {
    int best = NOWHERE;
    int[] leaving = {};
    double leastPrice = Double.POSITIVE_INFINITY;
    int bin = random.nextInt(bins);
    int left = BINS_FOR_EJECTION;
    for (int seen = 0; seen < bins && (best == NOWHERE || left > 0); seen++) {
      bin = bin + 1 == bins ? 0 : bin + 1;
      if (!draft.isShut(bin) || bin == draft.layout.homeOf(item)) {
        left--;
        double own = draft.costOf(item, bin);
        double price = own + ejections.choose(item, bin, leastPrice - own);
        if (price < leastPrice && price > own && draft.mayEnter(item, bin)) {
          best = bin;
          leaving = ejections.chosen();
          leastPrice = price;
        }
      }
    }
    return best != NOWHERE && displace(item, best, leaving, chain, mostCost);
  }

  private boolean displace(int item, int bin, int[] leaving, int chain, double mostCost) {
    for (int other : leaving) {
      draft.lift(other, draft.timeOf(item) - 1 - random.nextDouble(), draft.dutyOf(other));
    }
    if (!draft.admits(item, bin)) {
      return false;
    }
    draft.put(item, bin);
    ejections.lock(item, true);
    boolean placed = true;
    for (int other : largestFirst(leaving, 0)) {
      placed = placed && place(other, chain - 1, mostCost);
    }
    ejections.lock(item, false);
    return placed && draft.cost() <= mostCost;
  }

  /** Tells whether some item need not move. */
  public boolean canSendHome() {
    int mark = draft.mark();
    int before = draft.pushed.size();
    Arrays.stream(draft.pushed.toArray()).forEach(this::trySendingHome);
    boolean can = draft.pushed.size() < before;
    draft.rollBack(mark);
    return can;
  }

  /** Sends home every item that need not move. */
  public void sendHome() {
    for (int before = -1; before != draft.pushed.size(); ) {
      before = draft.pushed.size();
      for (int item : draft.pushed.toArray()) {
        trySendingHome(item);
      }
    }
    draft.commit();
  }

  void trySendingHome(int item) {
    int home = draft.layout.homeOf(item);
    int bin = draft.binOf(item);
    if (home != NOWHERE
        && bin != NOWHERE
        && draft.dutyOf(item) != Draft.Duty.LEAVE
        && room.fits(item, home)) {
      draft.lift(item);
      draft.put(item, draft.admits(item, home) ? home : bin);
    }
  }

  /**
   * Finds another bin for an item at its turn, when the moves before it are made. If there is none
   * it stays at home, and the items that counted on its room are lifted.
   *
   * @param accepts makes the move to a bin, if the space allows it
   */
  public boolean commit(int item, IntPredicate accepts, int tries) {
    for (int attempt = 0;
        attempt < tries && (draft.binOf(item) != NOWHERE || place(item, 0, 0));
        attempt++) {
      int bin = draft.binOf(item);
      if (bin == draft.layout.homeOf(item) || accepts.test(bin)) {
        return attempt == 0;
      }
      if (draft.board().step(item, bin) == null && attempt == 0) {
        draft.permits.renew(item);
      }
      if (draft.permits.allows(item, bin)) {
        draft.permits.ban(item, bin);
      }
      draft.lift(item);
    }
    int home = draft.layout.homeOf(item);
    if (draft.dutyOf(item) == Draft.Duty.NONE && home != NOWHERE) {
      for (int other : draft.residentsOf(home).toIntArray()) {
        if (!draft.isAtHome(other) && draft.timeOf(other) > draft.timeOf(item)) {
          draft.lift(other);
        }
      }
      draft.put(item, home);
    }
    return false;
  }
}

package dev.cairn.explore.internal.draft;

import dev.cairn.explore.internal.load.Layout;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Chooses which items leave a bin to make room, by what they will cost wherever they go. */
final class Ejections {
  /** Items of about one size share what was learned of how hard they are to place. */
  private static final int SIZE_CLASSES = 64;

  private static final double MEMORY = 0.95;

  // On the drains of 200 and 1,000 nodes at 90%, a quarter or three times of either changed at most
  // one move.
  private static final double PRICE_OF_SIZE = 0.2;
  private static final double PRICE_NOISE = 0.3;

  private final Draft draft;
  private final Room room;
  private final SplittableRandom random;
  private final BitSet locked = new BitSet();
  private final double[] sizes;
  private final double[] surcharges = new double[SIZE_CLASSES];
  private final double largestSize;
  private final double meanSize;
  private final double[] deficits;
  private final IntArrayList chosen = new IntArrayList();
  private final DoubleArrayList prices = new DoubleArrayList();

  Ejections(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    room = draft.room;
    deficits = new double[room.dimensions];
    sizes = IntStream.range(0, draft.layout.items()).mapToDouble(room::sizeOf).toArray();
    largestSize = Math.max(Double.MIN_NORMAL, Arrays.stream(sizes).max().orElse(0));
    meanSize = Math.max(Double.MIN_NORMAL, Arrays.stream(sizes).average().orElse(0));
  }

  /** Returns the item's size, as a multiple of the mean. */
  double sizeOf(int item) {
    return sizes[item] / meanSize;
  }

  /** Says whether the item must stay where it is, as one that has just pushed others does. */
  void lock(int item, boolean isLocked) {
    locked.set(item, isLocked);
  }

  /** Notes what placing the item cost beyond its own move. */
  void learn(int item, double surcharge) {
    int sizeClass = classOf(item);
    surcharges[sizeClass] = MEMORY * surcharges[sizeClass] + (1 - MEMORY) * Math.max(0, surcharge);
  }

  private int classOf(int item) {
    return (int) ((SIZE_CLASSES - 1) * Math.sqrt(sizes[item] / largestSize));
  }

  /** Returns the items of the latest choice. */
  int[] chosen() {
    return chosen.toIntArray();
  }

  /**
   * Chooses items whose leaving makes room for the given one, or for none if that is {@link
   * Layout#NOWHERE}. Returns their price, which is infinite unless it is below the given one.
   */
  double choose(int item, int bin, double priceToBeat) {
    chosen.clear();
    prices.clear();
    for (int k = 0; k < deficits.length; k++) {
      double demand = item == Layout.NOWHERE ? 0 : room.demand(item, k);
      deficits[k] = item != Layout.NOWHERE && demand == 0 ? 0 : demand - room.free(bin, k);
      if (demand > room.limit(bin, k)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    IntArrayList residents = draft.residentsOf(bin);
    for (int i = 0; i < residents.size(); i++) {
      prices.add(priceOf(residents.getInt(i)));
    }
    double total = 0;
    while (hasDeficit()) {
      int best = -1;
      double bestRate = Double.POSITIVE_INFINITY;
      for (int i = 0; i < residents.size(); i++) {
        double rate =
            total + prices.getDouble(i) < priceToBeat
                ? prices.getDouble(i) / shareCoveredBy(residents.getInt(i))
                : bestRate;
        if (rate < bestRate) {
          best = i;
          bestRate = rate;
        }
      }
      if (best < 0) {
        return Double.POSITIVE_INFINITY;
      }
      total += prices.set(best, Double.POSITIVE_INFINITY);
      chosen.add(residents.getInt(best));
      for (int k = 0; k < deficits.length; k++) {
        deficits[k] -= room.demand(residents.getInt(best), k);
      }
    }
    return total;
  }

  private double priceOf(int item) {
    if (locked.get(item) || !draft.board().isMovable(item)) {
      return Double.POSITIVE_INFINITY;
    }
    double own = draft.usualCostOf(item);
    return ((draft.isAtHome(item) ? own : 0)
            + surcharges[classOf(item)]
            + PRICE_OF_SIZE * own * sizeOf(item))
        * (1 + PRICE_NOISE * random.nextDouble());
  }

  private boolean hasDeficit() {
    for (double deficit : deficits) {
      if (deficit > 0) {
        return true;
      }
    }
    return false;
  }

  private double shareCoveredBy(int item) {
    double covered = 0;
    double missing = 0;
    for (int k = 0; k < deficits.length; k++) {
      if (deficits[k] > 0) {
        covered += room.scales[k] * Math.min(deficits[k], room.demand(item, k));
        missing += room.scales[k] * deficits[k];
      }
    }
    return covered / missing;
  }
}

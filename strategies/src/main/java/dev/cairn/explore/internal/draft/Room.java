package dev.cairn.explore.internal.draft;

import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Dimension;
import dev.cairn.explore.internal.load.Layout;
import java.util.Arrays;

/** What each item takes and each bin has left, in the common dimensions of a board. */
final class Room {
  final int dimensions;

  /** By item, then by dimension. */
  final double[] demands;

  /** By bin, then by dimension: a place in {@link #free}. Bins of one group share it. */
  final int[] cells;

  final double[] free;

  /** Makes the dimensions comparable: the scarcer, the larger. */
  final double[] scales;

  /** Whether the limit must hold after every step. */
  final boolean[] isStrict;

  private final double[] limits;
  private final boolean[] isShared;

  Room(Board board) {
    Layout layout = board.layout();
    dimensions = board.dimensions().size();
    demands = new double[layout.items() * dimensions];
    cells = new int[layout.bins() * dimensions];
    scales = new double[dimensions];
    isStrict = new boolean[dimensions];
    isShared = new boolean[dimensions];
    free = new double[cells.length];
    limits = new double[cells.length];
    for (int k = 0; k < dimensions; k++) {
      Dimension dimension = board.dimensions().get(k);
      isStrict[k] = !dimension.isGoal();
      for (int place = 0; place < dimension.members(); place++) {
        demands[dimension.member(place) * dimensions + k] = dimension.amount(place);
      }
      int[] firstBins = new int[dimension.groups()];
      Arrays.fill(firstBins, Layout.NOWHERE);
      double spare = 0;
      for (int bin = 0; bin < layout.bins(); bin++) {
        int group = dimension.groupOf(bin);
        if (group != Layout.NOWHERE && firstBins[group] == Layout.NOWHERE) {
          firstBins[group] = bin;
        }
        int cell = (group == Layout.NOWHERE ? bin : firstBins[group]) * dimensions + k;
        cells[bin * dimensions + k] = cell;
        isShared[k] |= cell != bin * dimensions + k;
        if (cell == bin * dimensions + k) {
          limits[cell] = Math.min(dimension.limit(group), dimension.total());
          free[cell] = limits[cell] - (group == Layout.NOWHERE ? 0 : dimension.used(group));
          spare += Math.max(0, free[cell]);
        }
      }
      scales[k] = 1 / Math.max(spare, dimension.total() / layout.items());
    }
  }

  void take(int item, int bin, int sign) {
    for (int k = 0; bin != Layout.NOWHERE && k < dimensions; k++) {
      free[cells[bin * dimensions + k]] -= sign * demands[item * dimensions + k];
    }
  }

  /** Tells whether some bins have one limit together. */
  boolean isShared(int dimension) {
    return isShared[dimension];
  }

  double demand(int item, int dimension) {
    return demands[item * dimensions + dimension];
  }

  double free(int bin, int dimension) {
    return free[cells[bin * dimensions + dimension]];
  }

  double limit(int bin, int dimension) {
    return limits[cells[bin * dimensions + dimension]];
  }

  double sizeOf(int item) {
    double size = 0;
    for (int k = 0; k < dimensions; k++) {
      size += scales[k] * demand(item, k);
    }
    return size;
  }

  /** Returns how much the bin would have left with the item, and infinity if that does not fit. */
  double leftWith(int item, int bin) {
    double left = 0;
    for (int k = 0; k < dimensions; k++) {
      double demand = demands[item * dimensions + k];
      double rest = free[cells[bin * dimensions + k]] - demand;
      if (rest < 0 && demand > 0) {
        return Double.POSITIVE_INFINITY;
      }
      left += scales[k] * Math.max(0, rest);
    }
    return left;
  }

  boolean fits(int item, int bin) {
    return leftWith(item, bin) < Double.POSITIVE_INFINITY;
  }
}

package dev.cairn.matcher.internal.closure.stored;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** A count for each pair; zeros take no room. */
final class PairCounts {
  private final List<Int2IntOpenHashMap> bySource = new ArrayList<>();

  boolean isPositive(int source, int target) {
    return row(source).containsKey(target);
  }

  /** Counts one up or down; tells whether that left zero or arrived at it. */
  boolean step(int source, int target, boolean up) {
    Int2IntOpenHashMap row = row(source);
    if (up) {
      return row.addTo(target, 1) == 0;
    }
    if (row.addTo(target, -1) > 1) {
      return false;
    }
    row.remove(target);
    return true;
  }

  private Int2IntOpenHashMap row(int source) {
    while (bySource.size() <= source) {
      bySource.add(new Int2IntOpenHashMap(0));
    }
    return bySource.get(source);
  }
}

package dev.cairn.matcher.internal.closure.scc;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * A list of numbers that compares the places of two in constant time. An insertion takes amortised
 * logarithmic time, by the relabelling scheme of Dietz and Sleator.
 */
final class OrderedList {
  /** Labels lie on a circle of this size, and are read relative to that of the head. */
  private static final long CIRCLE = 1L << 62;

  /** Taking less than half of a huge gap leaves room for a long run of appends. */
  private static final long WIDEST_STEP = 1L << 32;

  /** Slot 0 is the head of the circular list; item i has slot i + 1. */
  private static final int HEAD = 0;

  private long[] labels = new long[1];
  private int[] next = new int[1];
  private int[] previous = new int[1];

  /** Returns a number that grows along the list; valid until the next insertion. */
  long position(int item) {
    return (labels[item + 1] - labels[HEAD]) & (CIRCLE - 1);
  }

  void append(int item) {
    link(item + 1, previous[HEAD]);
  }

  /** Puts an absent item directly after the anchor, or else directly before it. */
  void insert(int item, int anchor, boolean after) {
    link(item + 1, after ? anchor + 1 : previous[anchor + 1]);
  }

  void move(int item, int anchor, boolean after) {
    remove(item);
    insert(item, anchor, after);
  }

  void moveToFront(int item) {
    remove(item);
    link(item + 1, HEAD);
  }

  void remove(int item) {
    int slot = item + 1;
    next[previous[slot]] = next[slot];
    previous[next[slot]] = previous[slot];
  }

  private void link(int slot, int before) {
    if (slot >= labels.length) {
      labels = LongArrays.grow(labels, slot + 1);
      next = Arrays.copyOf(next, labels.length);
      previous = Arrays.copyOf(previous, labels.length);
    }
    int after = next[before];
    if (gap(before, after) < 2) {
      spreadAfter(before);
    }
    labels[slot] = labels[before] + Math.min(gap(before, after) / 2, WIDEST_STEP);
    next[before] = slot;
    previous[slot] = before;
    next[slot] = after;
    previous[after] = slot;
  }

  /** Spaces evenly the shortest run of successors whose span exceeds the square of its length. */
  private void spreadAfter(int start) {
    long count = 1;
    int end = next[start];
    while (gap(start, end) <= count * count) {
      end = next[end];
      count++;
    }
    long step = gap(start, end) / count;
    for (int slot = next[start]; slot != end; slot = next[slot]) {
      labels[slot] = labels[previous[slot]] + step;
    }
  }

  private long gap(int from, int to) {
    return from == to ? CIRCLE : (labels[to] - labels[from]) & (CIRCLE - 1);
  }
}

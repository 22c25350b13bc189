package dev.cairn.dse.internal.state;

import java.util.Arrays;

/** Sorts a few numbered items into groups with equal keys. Made to be refilled very often. */
final class KeyGroups {
  private int[] slots = new int[16];
  private long[] keys = new long[8];
  private int mask;

  /** Forgets all items, and makes room for this many. */
  void reset(int items) {
    int size = Integer.highestOneBit(Math.max(items, 2) * 4 - 1);
    if (size > slots.length) {
      slots = new int[size];
      keys = new long[size];
    } else if (items > keys.length) {
      keys = new long[slots.length];
    }
    Arrays.fill(slots, 0, size, 0);
    mask = size - 1;
  }

  /** Returns the first item that was given with this key, which must be a well-mixed hash. */
  int firstWith(long key, int item) {
    int slot = (int) key & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (keys[slots[slot] - 1] == key) {
        return slots[slot] - 1;
      }
    }
    slots[slot] = item + 1;
    keys[item] = key;
    return item;
  }
}

package dev.cairn.explore.internal.estimate;

import java.util.Arrays;

/** Atoms by a cost that never falls below that of the latest one taken: a radix heap. */
final class AtomQueue {
  // Plain arrays, since the launcher's limit on inlining would leave a list's add as a call.
  private final long[][] buckets = new long[Integer.SIZE][16];
  private final int[] sizes = new int[Integer.SIZE];

  /** A bit for each bucket that is not empty. */
  private int filled;

  private int latest;

  void clear() {
    Arrays.fill(sizes, 0);
    filled = 0;
    latest = 0;
  }

  boolean isEmpty() {
    return filled == 0;
  }

  /** Returns the cost of the atom that was taken last. */
  int latestCost() {
    return latest;
  }

  void add(int atom, int cost) {
    int bucket = Integer.SIZE - Integer.numberOfLeadingZeros(cost ^ latest);
    int place = sizes[bucket]++;
    if (place == buckets[bucket].length) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * place);
    }
    buckets[bucket][place] = (long) cost << Integer.SIZE | atom;
    filled |= 1 << bucket;
  }

  int take() {
    if (sizes[0] == 0) {
      spread(Integer.numberOfTrailingZeros(filled));
    }
    int place = --sizes[0];
    filled &= place == 0 ? ~1 : -1;
    return (int) buckets[0][place];
  }

  private void spread(int bucket) {
    long[] entries = buckets[bucket];
    int count = sizes[bucket];
    long least = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, entries[i]);
    }
    latest = (int) (least >>> Integer.SIZE);
    sizes[bucket] = 0;
    filled &= ~(1 << bucket);
    for (int i = 0; i < count; i++) {
      add((int) entries[i], (int) (entries[i] >>> Integer.SIZE));
    }
  }
}

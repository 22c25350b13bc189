package dev.cairn.matcher.internal.index;

import java.util.Arrays;

/**
 * A long for each id. Ids are shared by all classes, so most features concern few of them: the
 * values lie in an array as far as that is well filled, and are packed beyond it.
 */
final class LongsById {
  private static final int ALWAYS_DENSE = 4096;
  private static final int MOST_IDS_PER_VALUE = 8;

  private final long absent;
  private SparseLongs sparse;
  private long[] dense = {};
  private int size;
  private int expectedIds;

  LongsById(long absent) {
    this.absent = absent;
    sparse = new SparseLongs(absent);
  }

  /** Returns how many ids have a value. */
  int size() {
    return size;
  }

  /** Says how many ids there are, so that filling the array copies it less often. */
  void expect(int ids) {
    expectedIds = ids;
  }

  long get(int id) {
    return id < dense.length ? dense[id] : sparse.get(id);
  }

  void set(int id, long value) {
    long old;
    if (id < dense.length || growsFor(id)) {
      old = dense[id];
      dense[id] = value;
    } else {
      old = sparse.put(id, value);
    }
    size += (value == absent ? 0 : 1) - (old == absent ? 0 : 1);
  }

  /** Tests the ids that have a value until one passes. */
  boolean anyMatch(FeatureFacts.PairPredicate test) {
    for (int id = 0; id < dense.length; id++) {
      if (dense[id] != absent && test.test(id, dense[id])) {
        return true;
      }
    }
    return sparse.anyMatch(test);
  }

  private boolean growsFor(int id) {
    if (id >= ALWAYS_DENSE && size < id / MOST_IDS_PER_VALUE) {
      return false;
    }
    int known = dense.length;
    dense =
        Arrays.copyOf(dense, (id < expectedIds ? Math.min(expectedIds, 4 * id) : id + id / 2) + 16);
    if (absent != 0) {
      Arrays.fill(dense, known, dense.length, absent);
    }
    SparseLongs old = sparse;
    sparse = new SparseLongs(absent);
    old.anyMatch(
        (other, value) -> {
          if (other < dense.length) {
            dense[other] = value;
          } else {
            sparse.put(other, value);
          }
          return false;
        });
    return true;
  }
}

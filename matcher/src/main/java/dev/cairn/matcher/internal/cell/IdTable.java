package dev.cairn.matcher.internal.cell;

import org.jspecify.annotations.Nullable;

/**
 * Finds ids by the hashes of their objects. Each entry holds both, and the high bits of the hash
 * choose its place, so growing reads no object and writes in order.
 */
final class IdTable {
  /** A hash in the high half and an id plus one in the low half; 0 is an empty place. */
  private long[] entries = new long[64];

  private int shift = Long.numberOfLeadingZeros(entries.length - 1L);
  private int size;

  /** Returns the object's id, or {@link ObjectIds#ABSENT}, given the objects by id. */
  int find(Object object, @Nullable Object[] objects) {
    long key = entry(object, ObjectIds.ABSENT);
    for (int place = home(key); entries[place] != 0; place = next(place)) {
      int id = (int) entries[place] - 1;
      if ((entries[place] ^ key) >>> Integer.SIZE == 0 && objects[id] == object) {
        return id;
      }
    }
    return ObjectIds.ABSENT;
  }

  /** Adds an object that is not in the table. */
  void add(Object object, int id) {
    if (++size > entries.length / 4 * 3) {
      long[] old = entries;
      entries = new long[2 * old.length];
      shift--;
      for (long entry : old) {
        if (entry != 0) {
          insert(entry);
        }
      }
    }
    insert(entry(object, id));
  }

  /** Removes an object that is in the table, and closes the gap. */
  void remove(Object object, int id) {
    long entry = entry(object, id);
    int gap = home(entry);
    while (entries[gap] != entry) {
      gap = next(gap);
    }
    for (int place = next(gap); entries[place] != 0; place = next(place)) {
      if (distance(home(entries[place]), place) >= distance(gap, place)) {
        entries[gap] = entries[place];
        gap = place;
      }
    }
    entries[gap] = 0;
    size--;
  }

  private void insert(long entry) {
    int place = home(entry);
    while (entries[place] != 0) {
      place = next(place);
    }
    entries[place] = entry;
  }

  private static long entry(Object object, int id) {
    return (System.identityHashCode(object) * 0x9E3779B9L) << Integer.SIZE | (id + 1);
  }

  private int home(long entry) {
    return (int) (entry >>> shift);
  }

  private int next(int place) {
    return (place + 1) & (entries.length - 1);
  }

  private int distance(int from, int to) {
    return (to - from) & (entries.length - 1);
  }
}

package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.state.StateCode;

/**
 * A cache from the key of a step to its change of the state code, and to a verdict. It grows with
 * use.
 */
final class Effects {
  private static final int FIELDS = 4;
  private static final int MOST_ENTRIES = 1 << 18;

  private long[] entries = new long[FIELDS << 8];
  private int stores;

  /** Returns the place of the key's entry, or -1. */
  int find(long key) {
    int place = placeOf(key);
    return entries[place] == key && key != 0 ? place : -1;
  }

  StateCode applyTo(StateCode before, int place) {
    return new StateCode(before.low() + entries[place + 1], before.high() + entries[place + 2]);
  }

  int verdict(int place) {
    return (int) entries[place + 3];
  }

  void store(long key, StateCode before, StateCode after, int verdict) {
    if (entries.length < FIELDS * MOST_ENTRIES && ++stores > entries.length / FIELDS / 2) {
      grow();
    }
    int place = placeOf(key);
    entries[place] = key;
    entries[place + 1] = after.low() - before.low();
    entries[place + 2] = after.high() - before.high();
    entries[place + 3] = verdict;
  }

  private void grow() {
    long[] old = entries;
    entries = new long[4 * old.length];
    for (int place = 0; place < old.length; place += FIELDS) {
      if (old[place] != 0) {
        System.arraycopy(old, place, entries, placeOf(old[place]), FIELDS);
      }
    }
  }

  private int placeOf(long key) {
    return (int) key * FIELDS & (entries.length - 1);
  }
}

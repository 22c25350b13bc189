package dev.cairn.dse.internal.traversal;

import dev.cairn.dse.internal.foresight.KnownStates;
import dev.cairn.dse.internal.state.StateCode;

/** A map from state codes to ints, in flat arrays. */
public final class VisitedStates implements KnownStates {
  public static final int ABSENT = Integer.MIN_VALUE;

  private static final int MOST_SLOTS = 1 << 29;

  /** Two longs for each slot. The lowest bit of the second is always set, so zero means free. */
  private long[] codes = new long[2 * 1024];

  private int[] values = new int[1024];
  private int size;

  public int size() {
    return size;
  }

  @Override
  public long fetch(long low, long high) {
    long[] table = codes;
    return table[2 * (int) low & (table.length - 1)];
  }

  @Override
  public boolean contains(long low, long high) {
    long[] table = codes;
    int slot = slotOf(table, low, high | 1);
    return table[2 * slot] == low && table[2 * slot + 1] == (high | 1);
  }

  /** Returns the code's value, or {@link #ABSENT}. */
  public int get(StateCode code) {
    int slot = slotOf(codes, code.low(), code.high() | 1);
    return codes[2 * slot + 1] == 0 ? ABSENT : values[slot];
  }

  public void put(StateCode code, int value) {
    if (size > values.length - values.length / 4) {
      grow();
    }
    size += store(code.low(), code.high() | 1, value) ? 1 : 0;
  }

  private boolean store(long low, long high, int value) {
    int slot = slotOf(codes, low, high);
    boolean isNew = codes[2 * slot + 1] == 0;
    codes[2 * slot] = low;
    codes[2 * slot + 1] = high;
    values[slot] = value;
    return isNew;
  }

  private static int slotOf(long[] codes, long low, long high) {
    int mask = codes.length / 2 - 1;
    int slot = (int) low & mask;
    while (codes[2 * slot + 1] != 0 && (codes[2 * slot] != low || codes[2 * slot + 1] != high)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    if (values.length == MOST_SLOTS) {
      throw new OutOfMemoryError("More than " + size + " states");
    }
    long[] oldCodes = codes;
    int[] oldValues = values;
    long[] newCodes = new long[2 * oldCodes.length];
    values = new int[2 * oldValues.length];
    codes = newCodes;
    for (int slot = 0; slot < oldValues.length; slot++) {
      if (oldCodes[2 * slot + 1] != 0) {
        store(oldCodes[2 * slot], oldCodes[2 * slot + 1], oldValues[slot]);
      }
    }
  }
}

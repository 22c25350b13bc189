package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.internal.cell.Cells;

/**
 * Where the result of an operation goes.
 *
 * @param tests whether the slot has a value already, which the result must equal
 * @param nullable whether no value is a result too
 */
public record ResultSlot(int slot, boolean tests, boolean nullable) {
  /** Puts the value into the frame if it fits, and tells whether it does. */
  public boolean accept(long value, long[] frame) {
    if (tests) {
      return value == frame[slot];
    }
    frame[slot] = value;
    return nullable || value != Cells.NONE;
  }
}

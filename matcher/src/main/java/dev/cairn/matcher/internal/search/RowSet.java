package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.cell.Rows;
import java.util.Arrays;

/** Distinct rows, numbered as they come. Unlike a table, it is cheap to empty and to fill again. */
final class RowSet {
  private static final int FIRST_CAPACITY = 16;

  private final Rows rows;

  /** Row numbers plus one, by open addressing. */
  private int[] slots = new int[FIRST_CAPACITY];

  RowSet(int width) {
    rows = new Rows(width);
  }

  Rows rows() {
    return rows;
  }

  void clear() {
    if (slots.length > FIRST_CAPACITY) {
      slots = new int[FIRST_CAPACITY];
    } else if (rows.size() > 0) {
      Arrays.fill(slots, 0);
    }
    rows.clear();
  }

  /** Returns the number of the row, adding it if it is new. */
  int add(long[] cells) {
    if (2 * rows.size() >= slots.length) {
      grow();
    }
    int slot = slotOf(cells);
    if (slots[slot] == 0) {
      rows.add(cells);
      slots[slot] = rows.size();
    }
    return slots[slot] - 1;
  }

  private int slotOf(long[] cells) {
    long hash = 0;
    for (int column = 0; column < rows.width(); column++) {
      hash = Hashing.mix(hash + cells[column]);
    }
    int mask = slots.length - 1;
    int slot = (int) hash & mask;
    while (slots[slot] != 0 && !holds(slots[slot] - 1, cells)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int row, long[] cells) {
    int column = 0;
    while (column < rows.width() && rows.get(row, column) == cells[column]) {
      column++;
    }
    return column == rows.width();
  }

  private void grow() {
    slots = new int[2 * slots.length];
    long[] cells = new long[rows.width()];
    for (int row = 0; row < rows.size(); row++) {
      rows.read(row, cells);
      slots[slotOf(cells)] = row + 1;
    }
  }
}

package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.table.Table;
import java.util.Arrays;

/** Remembers, for each of some numbered things, the one output row that it supports. */
final class RowOutputs {
  private final Table table;

  /** Row numbers plus one. */
  private int[] rows = new int[8];

  RowOutputs(Table table) {
    this.table = table;
  }

  /** Makes the owner support these cells in place of what it supported. */
  void set(int owner, long[] cells) {
    if (owner >= rows.length) {
      rows = Arrays.copyOf(rows, owner + owner / 2);
    }
    int old = rows[owner] - 1;
    if (old == Table.NO_ROW || !holds(old, cells)) {
      clear(owner);
      rows[owner] = table.add(cells) + 1;
    }
  }

  void clear(int owner) {
    if (owner < rows.length && rows[owner] != 0) {
      table.remove(rows[owner] - 1);
      rows[owner] = 0;
    }
  }

  private boolean holds(int row, long[] cells) {
    for (int column = 0; column < table.width(); column++) {
      if (table.get(row, column) != cells[column]) {
        return false;
      }
    }
    return true;
  }
}

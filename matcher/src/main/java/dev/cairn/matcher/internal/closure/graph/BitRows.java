package dev.cairn.matcher.internal.closure.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of numbers for each number, made when it is first asked for. */
public final class BitRows {
  private @Nullable SparseBits[] rows = {};

  public SparseBits row(int index) {
    if (index >= rows.length) {
      rows = Arrays.copyOf(rows, index + index / 2 + 16);
    }
    SparseBits row = rows[index];
    if (row == null) {
      row = new SparseBits();
      rows[index] = row;
    }
    return row;
  }

  public boolean isEmpty(int index) {
    SparseBits row = index < rows.length ? rows[index] : null;
    return row == null || row.isEmpty();
  }

  public void clear(int index) {
    if (!isEmpty(index)) {
      row(index).clear();
    }
  }

  public void copyRow(int from, int to) {
    if (isEmpty(from)) {
      clear(to);
    } else {
      row(to).copyFrom(row(from));
    }
  }
}

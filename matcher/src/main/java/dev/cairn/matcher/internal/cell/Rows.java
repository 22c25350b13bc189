package dev.cairn.matcher.internal.cell;

import java.util.Arrays;

/** A growable list of rows of cells, all of one width. */
public final class Rows {
  private final int width;
  private long[] cells;
  private int size;

  public Rows(int width) {
    this.width = width;
    this.cells = new long[4 * width];
  }

  public int width() {
    return width;
  }

  public int size() {
    return size;
  }

  public long get(int row, int column) {
    return cells[row * width + column];
  }

  /** Copies a row to the start of the array. */
  public void read(int row, long[] into) {
    for (int column = 0; column < width; column++) {
      into[column] = cells[row * width + column];
    }
  }

  public boolean sameAs(Rows other) {
    return size == other.size
        && Arrays.equals(cells, 0, size * width, other.cells, 0, size * other.width);
  }

  public void clear() {
    size = 0;
  }

  public void add(long[] row) {
    add(row, 0);
  }

  /** Appends the row that starts at the offset. */
  public void add(long[] source, int offset) {
    int start = size++ * width;
    if (start + width > cells.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    for (int column = 0; column < width; column++) {
      cells[start + column] = source[offset + column];
    }
  }

  /** Sorts the rows by their cells, which makes their order independent of their history. */
  public void sort() {
    if (size > 1) {
      it.unimi.dsi.fastutil.Arrays.quickSort(0, size, this::compare, this::swap);
    }
  }

  private int compare(int first, int second) {
    for (int column = 0; column < width; column++) {
      int order = Long.compare(get(first, column), get(second, column));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private void swap(int first, int second) {
    for (int column = 0; column < width; column++) {
      long cell = get(first, column);
      cells[first * width + column] = get(second, column);
      cells[second * width + column] = cell;
    }
  }
}

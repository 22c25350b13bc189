package dev.cairn.matcher.internal.table;

import dev.cairn.matcher.internal.cell.Rows;
import java.util.Arrays;

/**
 * Finds the rows of a table by the cells in some of its columns. It also finds removed rows that a
 * subscriber still sees, so callers test each row.
 */
public final class Index {
  private static final int MOST_ROWS_OF_A_SPARSE_INDEX = 1 << 12;

  private final Table table;
  private final int[] columns;

  // Most keys have one or two columns, for which a loop costs more than its work.
  private final int firstColumn;
  private final int secondColumn;

  // Both hold row numbers plus one, so that a new array is empty.
  private int[] buckets = {};

  /** For each row the next in its bucket, then the previous; the first holds ~bucket there. */
  private int[] neighbours = {};

  private int shift;

  Index(Table table, int[] columns) {
    this.table = table;
    this.columns = columns.clone();
    firstColumn = columns.length > 0 ? columns[0] : 0;
    secondColumn = columns.length > 1 ? columns[1] : 0;
  }

  /** Returns the first row with this key, or {@link Table#NO_ROW}. */
  public int first(long[] key) {
    return skipTo(firstInBucket(key), key);
  }

  /** Reads what a search reads of a row and of the next in its bucket, and returns some of it. */
  long fetch(int row) {
    return table.state(row) + table.state(Math.max(0, neighbours[2 * row] - 1));
  }

  int firstInBucket(long[] key) {
    long hash = columns.length == 0 ? 0 : fold(0, key[0]);
    if (columns.length > 1) {
      hash = fold(hash, key[1]);
      for (int i = 2; i < columns.length; i++) {
        hash = fold(hash, key[i]);
      }
    }
    return buckets[(int) (hash >>> shift)] - 1;
  }

  /** Returns the row after the given one with this key, or {@link Table#NO_ROW}. */
  public int next(int row, long[] key) {
    return skipTo(neighbours[2 * row] - 1, key);
  }

  /** Returns a present row with this key, or {@link Table#NO_ROW}. */
  public int findPresent(long[] key) {
    int row = first(key);
    while (row != Table.NO_ROW && !table.isPresent(row)) {
      row = next(row, key);
    }
    return row;
  }

  /** Appends the present rows with this key. */
  public void collect(long[] key, Rows into) {
    for (int row = first(key); row != Table.NO_ROW; row = next(row, key)) {
      if (table.isPresent(row)) {
        table.collect(row, into);
      }
    }
  }

  boolean isOn(int[] others) {
    return Arrays.equals(columns, others);
  }

  void reset(int capacity) {
    // Sparse, since each row in the way of a search is a cache miss.
    buckets = new int[(capacity <= MOST_ROWS_OF_A_SPARSE_INDEX ? 4 : 2) * capacity];
    neighbours = new int[2 * capacity];
    shift = Long.numberOfLeadingZeros(buckets.length - 1L);
  }

  void link(int row) {
    long hash = columns.length == 0 ? 0 : fold(0, table.get(row, firstColumn));
    if (columns.length > 1) {
      hash = fold(hash, table.get(row, secondColumn));
      for (int i = 2; i < columns.length; i++) {
        hash = fold(hash, table.get(row, columns[i]));
      }
    }
    int bucket = (int) (hash >>> shift);
    int first = buckets[bucket];
    neighbours[2 * row] = first;
    neighbours[2 * row + 1] = ~bucket;
    if (first != 0) {
      neighbours[2 * first - 1] = row + 1;
    }
    buckets[bucket] = row + 1;
  }

  void unlink(int row) {
    int next = neighbours[2 * row];
    int previous = neighbours[2 * row + 1];
    if (next != 0) {
      neighbours[2 * next - 1] = previous;
    }
    if (previous < 0) {
      buckets[~previous] = next;
    } else {
      neighbours[2 * previous - 2] = next;
    }
  }

  private int skipTo(int start, long[] key) {
    int row = start;
    while (row != Table.NO_ROW && !hasKey(row, key)) {
      row = neighbours[2 * row] - 1;
    }
    return row;
  }

  private boolean hasKey(int row, long[] key) {
    if (columns.length < 2) {
      return columns.length == 0 || table.get(row, firstColumn) == key[0];
    }
    // No branches: one that is first taken late in a search has all its callers compiled again.
    long difference =
        (table.get(row, firstColumn) ^ key[0]) | (table.get(row, secondColumn) ^ key[1]);
    for (int i = 2; i < columns.length; i++) {
      difference |= table.get(row, columns[i]) ^ key[i];
    }
    return difference == 0;
  }

  private static long fold(long hash, long cell) {
    return (Long.rotateLeft(hash, 29) ^ cell) * 0x9E3779B97F4A7C15L;
  }
}

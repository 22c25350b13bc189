package dev.cairn.matcher.internal.table;

/**
 * Makes changes to a table, in order. If the table outgrows the cache, it gathers them and first
 * reads all their places, so that the misses overlap.
 */
public final class ChangeBatch {
  private static final int MOST_ROWS_IN_CACHE = 1 << 15;
  private static final int CHANGES_AT_ONCE = 32;

  private final Table table;
  private long[][] rows = {};
  private final int[] signs = new int[CHANGES_AT_ONCE];
  private final int[] candidates = new int[CHANGES_AT_ONCE];
  private int size;

  @SuppressWarnings("UnusedVariable") // It keeps the JIT compiler from dropping the early reads.
  private long fetched;

  public ChangeBatch(Table table) {
    this.table = table;
  }

  /** Like {@link Table#change}, but the change may wait until the next flush. */
  public void change(long[] cells, int sign) {
    if (table.end() <= MOST_ROWS_IN_CACHE) {
      table.change(cells, sign);
      return;
    } else if (rows.length == 0) {
      rows = new long[CHANGES_AT_ONCE][table.width()];
    }
    System.arraycopy(cells, 0, rows[size], 0, table.width());
    signs[size++] = sign;
    if (size == CHANGES_AT_ONCE) {
      flush();
    }
  }

  public void flush() {
    for (int i = 0; i < size; i++) {
      candidates[i] = table.primary().firstInBucket(rows[i]);
    }
    for (int i = 0; i < size; i++) {
      fetched += table.primary().fetch(Math.max(0, candidates[i]));
    }
    for (int i = 0; i < size; i++) {
      table.change(rows[i], signs[i]);
    }
    size = 0;
  }
}

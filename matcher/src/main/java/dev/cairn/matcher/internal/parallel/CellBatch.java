package dev.cairn.matcher.internal.parallel;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** Cells on their way to another thread, with the values of the interned ones. */
final class CellBatch {
  /**
   * Turns the cells of one sender into the receiver's. They differ where values with the same hash
   * were interned in another order.
   */
  static final class Reader {
    private final Values values;
    private final Long2LongOpenHashMap known = new Long2LongOpenHashMap();

    Reader(Values values) {
      this.values = values;
      known.defaultReturnValue(Cells.NONE);
    }

    long[] read(CellBatch batch) {
      long[] cells = batch.cells.toLongArray();
      int next = 0;
      for (int i = 0; next < batch.interned.size(); i++) {
        if (Cells.tag(cells[i]) == Cells.INTERNED) {
          cells[i] = translate(cells[i], batch.interned.get(next++));
        }
      }
      return cells;
    }

    private long translate(long foreign, Object value) {
      long own = known.get(foreign);
      if (own == Cells.NONE) {
        own = values.encodeData(value);
        known.put(foreign, own);
      }
      return own;
    }
  }

  private final LongArrayList cells = new LongArrayList();
  private final List<Object> interned = new ArrayList<>();

  void add(long cell, Values sender) {
    cells.add(cell);
    if (Cells.tag(cell) == Cells.INTERNED) {
      interned.add(requireNonNull(sender.decode(cell)));
    }
  }

  void addInt(int number) {
    cells.add(Cells.ofInt(number));
  }
}

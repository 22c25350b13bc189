package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.table.Node;

/** The matches of a pattern that another thread evaluates, as its {@link Outlet} has sent them. */
final class Inlet extends Node {
  private final CellBatch.Reader reader;
  private final Runnable beforeRead;

  Inlet(int width, Values values, Runnable beforeRead) {
    super(width);
    reader = new CellBatch.Reader(values);
    this.beforeRead = beforeRead;
  }

  void receive(CellBatch changes) {
    markStale();
    long[] cells = reader.read(changes);
    long[] row = new long[table().width()];
    for (int at = 0; at < cells.length; at += row.length + 1) {
      System.arraycopy(cells, at, row, 0, row.length);
      table().change(row, Cells.toInt(cells[at + row.length]));
    }
  }

  @Override
  protected void update() {
    beforeRead.run();
  }

  @Override
  public String describe() {
    return "from a matcher thread";
  }
}

package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;

/** Extends each row of its parent with each element of the collection in one of its columns. */
final class UnwindNode extends Node {
  private final Subscription input;
  private final int column;
  private final Values values;
  private final long[] cells;

  UnwindNode(Node parent, int column, Values values) {
    super(parent.table().width() + 1);
    input = follow(parent);
    this.column = column;
    this.values = values;
    cells = new long[table().width()];
  }

  @Override
  protected void update() {
    while (input.advance()) {
      input.table().read(input.row(), cells, 0);
      for (long element : Frames.elementsOf(cells[column], values)) {
        cells[cells.length - 1] = element;
        table().change(cells, input.sign());
      }
    }
  }

  @Override
  public String describe() {
    return "unwind";
  }
}

package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;
import java.util.function.Consumer;

/** Sends the changes of a node towards an {@link Inlet}: each row's cells, then its sign. */
record Outlet(Subscription changes, Values values, Consumer<CellBatch> destination) {
  /** Brings the node up to date, and sends its net changes, if there are any. */
  void publish() {
    if (!changes.advance()) {
      return;
    }
    CellBatch batch = new CellBatch();
    Table table = changes.table();
    do {
      for (int column = 0; column < table.width(); column++) {
        batch.add(table.get(changes.row(), column), values);
      }
      batch.addInt(changes.sign());
    } while (changes.advance());
    destination.accept(batch);
  }
}

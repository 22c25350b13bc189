package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a node. It asks for the node, and indexes it, only when first run. */
final class TableScan implements Step {
  private record Target(Node node, @Nullable Index index) {}

  private final Supplier<Node> source;
  private final Access access;
  private final int[] keySlots;
  private final long[] key;
  private final Step next;
  private @Nullable Target target;

  TableScan(Supplier<Node> source, Access access, Step next) {
    this.source = source;
    this.access = access;
    this.next = next;
    keySlots = access.keySlots();
    key = new long[keySlots.length];
  }

  @Override
  public boolean run(long[] frame) {
    if (target == null) {
      Node node = source.get();
      target =
          new Target(
              node, key.length == 0 ? null : node.table().index(Ints.toArray(access.keyColumns())));
    }
    Table table = target.node().refresh();
    Index index = target.index();
    if (index == null) {
      for (int row = 0; row < table.end(); row++) {
        if (visit(table, row, frame)) {
          return true;
        }
      }
      return false;
    }
    Frames.gather(frame, keySlots, key);
    for (int row = index.first(key); row != Table.NO_ROW; row = index.next(row, key)) {
      if (visit(table, row, frame)) {
        return true;
      }
    }
    return false;
  }

  private boolean visit(Table table, int row, long[] frame) {
    if (!table.isPresent(row)) {
      return false;
    }
    int[] slots = access.slots();
    for (int column = 0; column < slots.length; column++) {
      frame[slots[column]] = table.get(row, column);
    }
    return next.run(frame);
  }
}

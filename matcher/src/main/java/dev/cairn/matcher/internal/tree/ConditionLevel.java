package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.runtime.ResultSlot;
import dev.cairn.matcher.internal.table.Table;
import java.util.List;

/**
 * Asks whether any row fits a parent; one is enough. Under a negation each fitting row has an
 * invalidation edge to each parent with its key, and a parent with such an edge has no subtree. The
 * edges are stored as a count for each key, not one by one.
 */
final class ConditionLevel extends KeyedLevel {
  private final ResultSlot result;
  private final Table fitting;

  ConditionLevel(long[] frame, List<Integer> fresh, ResultSlot result, Key by) {
    super(frame, fresh, by);
    this.result = result;
    fitting = new Table(key.length);
  }

  @Override
  void extend(int parent) {
    if (result.accept(Cells.ofBoolean(fitting.find(key) != Table.NO_ROW), frame)) {
      insert(parent);
    }
  }

  @Override
  void notifyOfChange() {
    readKeyOfChange();
    int keysBefore = fitting.size();
    fitting.change(key, view.sign());
    if (fitting.size() != keysBefore) {
      wakeParents();
    }
  }
}

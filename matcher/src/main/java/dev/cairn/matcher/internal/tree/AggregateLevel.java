package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Accumulators;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.ResultSlot;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Table;
import java.util.List;

/** Extends a parent with the aggregate of its group, which a shared node keeps after the key. */
final class AggregateLevel extends KeyedLevel {
  private final ResultSlot result;
  private final Index groups;
  private final Question question;
  private final Catalog catalog;
  private final long whenEmpty;

  AggregateLevel(
      long[] frame,
      List<Integer> fresh,
      ResultSlot result,
      Key by,
      Question question,
      Catalog catalog) {
    super(frame, fresh, by);
    this.result = result;
    this.question = question;
    this.catalog = catalog;
    whenEmpty = StoreAnswers.whenEmpty(question, catalog.store().values());
    groups = indexByKey();
  }

  @Override
  void extend(int parent) {
    int group = groups.findPresent(key);
    long aggregate = group == Table.NO_ROW ? whenEmpty : view.table().get(group, key.length);
    if (result.accept(Accumulators.checked(aggregate, question, catalog), frame)) {
      insert(parent);
    }
  }

  @Override
  void notifyOfChange() {
    readKeyOfChange();
    // A new value is one row that goes and one that comes; the second is news enough.
    if (view.sign() > 0 || groups.findPresent(key) == Table.NO_ROW) {
      wakeParents();
    }
  }
}

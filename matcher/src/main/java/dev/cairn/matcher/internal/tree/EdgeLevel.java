package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Table;
import java.util.List;

/**
 * Extends a parent along each fitting edge: a row of a class, a feature, a pattern or a closure.
 * The child waits in the delete notification array, under the edge that it stands on.
 */
final class EdgeLevel extends KeyedLevel {
  private final Index edges;
  private final NotificationArray standingOn = new NotificationArray();
  private final int[] columnVariables;

  /** Marks the columns whose variable occurs in an earlier column. */
  private final boolean[] repeats;

  /** Takes the variable of each column, and those of them that are new. */
  EdgeLevel(long[] frame, List<Integer> columns, List<Integer> fresh, Key by) {
    super(frame, fresh, by);
    edges = indexByKey();
    columnVariables = Ints.toArray(columns);
    repeats = new boolean[columnVariables.length];
    for (int column = 0; column < repeats.length; column++) {
      repeats[column] = columns.indexOf(columns.get(column)) < column;
    }
  }

  @Override
  void extend(int parent) {
    for (int edge = edges.first(key); edge != Table.NO_ROW; edge = edges.next(edge, key)) {
      // An edge that this level has not heard of yet will come as a notification.
      if (view.sees(edge)) {
        extendAlong(edge, parent);
      }
    }
  }

  @Override
  void wake(int parent) {
    extendAlong(view.row(), parent);
  }

  @Override
  void notifyOfChange() {
    if (view.sign() > 0) {
      readKeyOfChange();
      wakeParents();
    } else {
      while (standingOn.first(view.row()) != NONE) {
        delete(standingOn.first(view.row()));
      }
    }
  }

  @Override
  void deleted(int matching) {
    standingOn.remove(matching);
  }

  private void extendAlong(int edge, int parent) {
    for (int column = 0; column < columnVariables.length; column++) {
      int variable = columnVariables[column];
      if (variable != Atom.UNUSED) {
        long cell = view.table().get(edge, column);
        if (repeats[column] && frame[variable] != cell) {
          return;
        }
        frame[variable] = cell;
      }
    }
    standingOn.add(edge, insert(parent));
  }
}

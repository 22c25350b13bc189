package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;
import java.util.List;

/**
 * A level that reads the rows of a node. Each parent waits in the insert notification array, under
 * the values that a row must have to concern it.
 */
abstract class KeyedLevel extends Level {
  /** Some columns of a node, and the bound variables whose values they must hold. */
  record Key(Node rows, List<Integer> columns, List<Integer> variables) {}

  final Subscription view;

  /** The key of the parent or the change at hand. */
  final long[] key;

  private final int[] keyColumns;
  private final int[] keyVariables;
  private final Table awaitedKeys;
  private final NotificationArray waiting = new NotificationArray();

  KeyedLevel(long[] frame, List<Integer> variables, Key by) {
    super(frame, variables);
    view = by.rows().subscribe();
    keyColumns = Ints.toArray(by.columns());
    keyVariables = Ints.toArray(by.variables());
    key = new long[keyColumns.length];
    awaitedKeys = new Table(key.length);
  }

  /** Gives a parent the children that the rows with its key allow. */
  abstract void extend(int parent);

  /**
   * Tells a parent of the change at hand, which has its key. Its values are in the frame. Unless a
   * level knows better, the parent's children are made anew.
   */
  void wake(int parent) {
    invalidate(parent);
    extend(parent);
  }

  @Override
  final Subscription view() {
    return view;
  }

  @Override
  final void validate(int parent) {
    waiting.add(awaitedKeys.add(Frames.gather(frame, keyVariables, key)), parent);
    extend(parent);
  }

  @Override
  final void release(int parent) {
    awaitedKeys.remove(waiting.remove(parent));
  }

  final Index indexByKey() {
    return view.table().index(keyColumns);
  }

  final void readKeyOfChange() {
    for (int i = 0; i < key.length; i++) {
      key[i] = view.table().get(view.row(), keyColumns[i]);
    }
  }

  /** Wakes the parents that wait under the key. */
  final void wakeParents() {
    int entry = awaitedKeys.find(key);
    if (entry != Table.NO_ROW) {
      for (int parent = waiting.first(entry); parent != NONE; parent = waiting.next(parent)) {
        recall(parent);
        wake(parent);
      }
    }
  }
}

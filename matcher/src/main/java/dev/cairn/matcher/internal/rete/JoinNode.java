package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.limit.Stoppable;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.ChangeBatch;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;
import java.util.List;

/** Pairs the rows of two nodes that agree on some columns. */
final class JoinNode extends Node {
  /**
   * What a join does; equal ones share a node.
   *
   * @param differing pairs of columns that must differ, counting the left's and then the right's
   * @param outputs the columns to keep, counted in the same way
   */
  record Key(
      Node left,
      List<Integer> leftKey,
      Node right,
      List<Integer> rightKey,
      List<Integer> differing,
      List<Integer> outputs) {}

  private record Side(Subscription view, int[] keyColumns, Index index, int offset) {}

  private final Side left;
  private final Side right;
  private final int[] differing;
  private final int[] outputs;
  private final long[] key;
  private final long[] pair;
  private long pairsSeen;
  private final long[] output;
  private final ChangeBatch changes = new ChangeBatch(table());

  JoinNode(Key join) {
    super(join.outputs().size());
    int leftWidth = join.left().table().width();
    left = side(join.left(), join.leftKey(), 0);
    right = side(join.right(), join.rightKey(), leftWidth);
    differing = Ints.toArray(join.differing());
    outputs = Ints.toArray(join.outputs());
    key = new long[join.leftKey().size()];
    pair = new long[leftWidth + join.right().table().width()];
    output = new long[outputs.length];
  }

  private Side side(Node parent, List<Integer> keyColumns, int offset) {
    Subscription view = follow(parent);
    int[] columns = Ints.toArray(keyColumns);
    return new Side(view, columns, view.table().index(columns), offset);
  }

  @Override
  protected void update() {
    propagate(left, right);
    propagate(right, left);
    changes.flush();
  }

  /** Joins each change with the other side as this node has seen it so far. */
  private void propagate(Side changed, Side other) {
    Subscription view = changed.view();
    Index index = other.index();
    while (view.advance()) {
      view.table().read(view.row(), pair, changed.offset());
      for (int i = 0; i < key.length; i++) {
        key[i] = pair[changed.offset() + changed.keyColumns()[i]];
      }
      for (int row = index.first(key); row != Table.NO_ROW; row = index.next(row, key)) {
        // A join that is only counted fills no table, which would poll.
        Stoppable.poll(pairsSeen++);
        if (other.view().sees(row)) {
          other.view().table().read(row, pair, other.offset());
          emit(view.sign());
        }
      }
    }
  }

  private void emit(int sign) {
    for (int i = 0; i < differing.length; i += 2) {
      if (pair[differing[i]] == pair[differing[i + 1]]) {
        return;
      }
    }
    for (int i = 0; i < outputs.length; i++) {
      output[i] = pair[outputs[i]];
    }
    changes.change(output, sign);
  }

  @Override
  public String describe() {
    return key.length == 0 ? "product" : "join";
  }
}

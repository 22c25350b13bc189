package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Accumulator;
import dev.cairn.matcher.internal.runtime.Accumulators;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** One row for each key that its parent has: the key, then the aggregate of the rows with it. */
final class GroupNode extends Node {
  private final Aggregator aggregator;
  private final Subscription input;
  private final int[] keyColumns;
  private final int column;
  private final Supplier<Accumulator> newAccumulator;

  /** A group's support is its number of members, plus one while it is touched. */
  private final Table groups;

  private final List<Accumulator> accumulators = new ArrayList<>();
  private final BitSet isTouched = new BitSet();
  private final IntArrayList touched = new IntArrayList();
  private final RowOutputs outputs = new RowOutputs(table());
  private final long[] cells;

  GroupNode(Node parent, Question question, Values values) {
    super(question.keyColumns().size() + 1);
    aggregator = question.aggregator();
    input = follow(parent);
    keyColumns = Ints.toArray(question.keyColumns());
    column = question.column();
    newAccumulator = Accumulators.of(question, values);
    groups = new Table(keyColumns.length);
    cells = new long[keyColumns.length + 1];
  }

  @Override
  protected void update() {
    while (input.advance()) {
      absorb(input.row(), input.sign());
    }
    for (int i = 0; i < touched.size(); i++) {
      publish(touched.getInt(i));
    }
    touched.clear();
  }

  private void absorb(int row, int sign) {
    for (int i = 0; i < keyColumns.length; i++) {
      cells[i] = input.table().get(row, keyColumns[i]);
    }
    int group = sign > 0 ? groups.add(cells) : groups.find(cells);
    if (!isTouched.get(group)) {
      isTouched.set(group);
      touched.add(groups.add(cells));
    }
    if (sign < 0) {
      groups.remove(group);
    }
    if (group == accumulators.size()) {
      accumulators.add(newAccumulator.get());
    }
    if (column >= 0) {
      accumulators.get(group).change(input.table().get(row, column), sign);
    }
  }

  private void publish(int group) {
    int members = groups.support(group) - 1;
    if (members == 0) {
      outputs.clear(group);
    } else {
      groups.read(group, cells, 0);
      cells[keyColumns.length] = accumulators.get(group).value(members);
      outputs.set(group, cells);
    }
    groups.remove(group);
    isTouched.clear(group);
  }

  @Override
  public String describe() {
    return "group and " + aggregator.name().toLowerCase(Locale.ROOT);
  }
}

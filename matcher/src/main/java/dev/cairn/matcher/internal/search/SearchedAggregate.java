package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Accumulator;
import dev.cairn.matcher.internal.runtime.Accumulators;
import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.runtime.Ints;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Supplier;

/** Aggregates the rows with a key when asked, and remembers the result until they may change. */
final class SearchedAggregate implements Evaluator {
  private final Relation relation;
  private final int[] keyColumns;
  private final long[] row;
  private final Supplier<Accumulator> newAccumulator;
  private final Step scan;
  private final RowSet keys;
  private final LongArrayList answers = new LongArrayList();
  private Accumulator accumulator;
  private int members;
  private long version;

  SearchedAggregate(Question question, Relation relation, Values values) {
    this.relation = relation;
    keyColumns = Ints.toArray(question.keyColumns());
    row = new long[question.source().arity()];
    keys = new RowSet(keyColumns.length);
    newAccumulator = Accumulators.of(question, values);
    accumulator = newAccumulator.get();
    int column = question.column();
    scan =
        relation.scan(Access.toRow(row.length, question.keyColumns()), cells -> add(cells, column));
  }

  @Override
  public long evaluate(long[] key) {
    relation.refresh();
    if (version != relation.version()) {
      version = relation.version();
      keys.clear();
      answers.clear();
    }
    int number = keys.add(key);
    if (number == answers.size()) {
      accumulator = newAccumulator.get();
      members = 0;
      scan.run(Frames.scatter(key, keyColumns, row));
      answers.add(accumulator.value(members));
    }
    return answers.getLong(number);
  }

  private boolean add(long[] cells, int column) {
    members++;
    if (column >= 0) {
      accumulator.change(cells[column], 1);
    }
    return false;
  }
}

package dev.cairn.explore.internal.need;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Ints;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a question must become another than it is now.
 *
 * @param key never changed
 */
public record Change(Question question, long[] key, long now) {
  /**
   * Returns the change of whether the source has a row that fits this one, whose nulls fit
   * anything.
   */
  public static Change ofRow(Source source, long[] row, boolean isPresent) {
    return new Change(
        Question.exists(source, Ints.upTo(row.length)), row, Cells.ofBoolean(isPresent));
  }

  boolean mayComeByAdding() {
    return question.aggregator() != Aggregator.EXISTS || now == Cells.FALSE;
  }

  boolean mayComeByRemoving() {
    return question.aggregator() != Aggregator.EXISTS || now == Cells.TRUE;
  }

  /** Tells whether it concerns a value, which may change and still be wrong. */
  public boolean isOfDegree() {
    return question.aggregator() != Aggregator.EXISTS;
  }

  /** Returns the key in its columns, and null in the others. */
  long[] row() {
    long[] row = Remedy.unbound(question.source().arity());
    for (int i = 0; i < key.length; i++) {
      row[question.keyColumns().get(i)] = key[i];
    }
    return row;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Change that
        && now == that.now
        && Arrays.equals(key, that.key)
        && question.equals(that.question);
  }

  @Override
  public int hashCode() {
    long hash = now;
    for (long cell : key) {
      hash = Hashing.combine(hash, cell);
    }
    return Long.hashCode(hash) + question.hashCode();
  }
}

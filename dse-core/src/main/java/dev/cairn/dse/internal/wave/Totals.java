package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.limit.OverflowException;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Accumulator;
import dev.cairn.matcher.internal.runtime.Accumulators;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Aggregates rows of which some are in doubt, at their least and at their most. */
final class Totals {
  private final Question question;
  private final Ranges ranges;
  private final Values values;
  private final Supplier<Accumulator> accumulators;

  Totals(Question question, Ranges ranges, Values values) {
    this.question = question;
    this.ranges = ranges;
    this.values = values;
    accumulators = Accumulators.of(question, values);
  }

  /** Returns the aggregate, or a range that holds it. */
  long of(List<Row> rows) {
    int doubt = Mix.SURE;
    boolean areExact = true;
    for (Row row : rows) {
      areExact &= row.isExact();
      if (doubt == Mix.SURE) {
        doubt = row.isSure() ? ranges.doubtOf(row.cells().toLongArray()) : row.doubt();
      }
    }
    Aggregator aggregator = question.aggregator();
    if (doubt == Mix.SURE) {
      long total = total(rows.stream().map(this::cellOf).toList());
      if (total == Cells.NONE && aggregator == Aggregator.SUM) {
        throw new OverflowException(Position.of(question.toString()), "the sum does not fit");
      }
      return total;
    } else if (!areExact && !areDistinct(rows)) {
      throw new Undecided(doubt);
    } else if (aggregator == Aggregator.COUNT) {
      int sure = (int) rows.stream().filter(Row::isSure).count();
      return ranges.between(Cells.ofInt(sure), Cells.ofInt(rows.size()), doubt);
    } else if (aggregator == Aggregator.ONLY && rows.size() == 1 && rows.get(0).isSure()) {
      return cellOf(rows.get(0));
    } else if (aggregator == Aggregator.ONLY
        || aggregator == Aggregator.AVG
        || !rows.stream().allMatch(row -> isModest(ranges.low(cellOf(row))))) {
      throw new Undecided(doubt);
    }
    long low = extreme(rows, -1);
    long high = extreme(rows, 1);
    if (!isModest(low) || !isModest(high)) {
      throw new Undecided(doubt);
    }
    return ranges.between(low, high, doubt);
  }

  /** Takes the sure rows, and those of the others that move the total in the direction. */
  private long extreme(List<Row> rows, int direction) {
    if (question.aggregator() != Aggregator.SUM && rows.stream().noneMatch(Row::isSure)) {
      return Cells.NONE;
    }
    List<Long> members = new ArrayList<>();
    for (Row row : rows) {
      long cell = direction < 0 ? ranges.low(cellOf(row)) : ranges.high(cellOf(row));
      boolean helps =
          question.aggregator() == Aggregator.SUM
              ? direction * values.toDouble(cell) > 0
              : (question.aggregator() == Aggregator.MAX) == (direction > 0);
      if (row.isSure() || helps) {
        members.add(cell);
      }
    }
    return total(members);
  }

  private boolean isModest(long cell) {
    double limit = Ranges.limitOf(question.source().columnTypes().get(question.column()));
    return limit > 0 && cell != Cells.NONE && Math.abs(values.toDouble(cell)) < limit;
  }

  /** Tells whether each row is one row, and no other, whatever its ranges turn out to be. */
  private boolean areDistinct(List<Row> rows) {
    int[] exactColumns =
        IntStream.range(0, question.source().arity())
            .filter(column -> rows.stream().noneMatch(row -> Ranges.isVague(row.get(column))))
            .toArray();
    Set<List<Long>> seen = new HashSet<>();
    return rows.stream()
        .allMatch(
            row ->
                row.cells().longStream().noneMatch(ranges::isUnknown)
                    && seen.add(Arrays.stream(exactColumns).mapToObj(row::get).toList()));
  }

  private long cellOf(Row row) {
    return question.column() < 0 ? Cells.NONE : row.get(question.column());
  }

  private long total(List<Long> members) {
    if (members.isEmpty()) {
      return StoreAnswers.whenEmpty(question, values);
    }
    Accumulator total = accumulators.get();
    members.forEach(cell -> total.change(cell, 1));
    return total.value(members.size());
  }
}

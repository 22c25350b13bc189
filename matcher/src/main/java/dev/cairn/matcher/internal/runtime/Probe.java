package dev.cairn.matcher.internal.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.pattern.Aggregator;
import org.jspecify.annotations.Nullable;

/**
 * A function of one or two cells that needs no table. These are most of the steps of any program,
 * so one class does them all, and a runner calls it with no dispatch and no array of arguments.
 */
final class Probe implements Evaluator {
  enum Kind {
    COPY,
    DIFFER,
    IS_INSTANCE,
    VALUE,
    HOLDER,
    VALUES,
    HOLDERS,
    HOLDS,
    IS_HELD_BY
  }

  private final Kind kind;
  private final @Nullable Extent extent;
  private final @Nullable FeatureFacts facts;

  /** The cell for a count of 0; that for 1 follows it. */
  private final long zero;

  private final int highestCount;

  private Probe(
      Kind kind, @Nullable Extent extent, @Nullable FeatureFacts facts, Aggregator aggregator) {
    this.kind = kind;
    this.extent = extent;
    this.facts = facts;
    zero = aggregator == Aggregator.COUNT ? Cells.ofInt(0) : Cells.FALSE;
    highestCount = aggregator == Aggregator.COUNT ? Integer.MAX_VALUE : 1;
  }

  static Probe onCells(Kind kind) {
    return new Probe(kind, null, null, Aggregator.EXISTS);
  }

  static Probe onClass(Extent extent, Aggregator aggregator) {
    return new Probe(Kind.IS_INSTANCE, extent, null, aggregator);
  }

  static Probe onFeature(Kind kind, FeatureFacts facts, Aggregator aggregator) {
    return new Probe(kind, null, facts, aggregator);
  }

  @Override
  public long evaluate(long[] key) {
    return read(key[0], key.length > 1 ? key[1] : Cells.NONE);
  }

  long read(long first, long second) {
    if (kind == Kind.VALUE) {
      return Cells.isObject(first) ? requireNonNull(facts).valueOf((int) first) : Cells.NONE;
    } else if (kind == Kind.HOLDER) {
      return Cells.isObject(first) ? links().holderOf((int) first) : Cells.NONE;
    } else if (kind == Kind.DIFFER) {
      return Cells.ofBoolean(first != second);
    }
    return kind == Kind.COPY ? first : zero + Math.min(highestCount, count(first, second));
  }

  private int count(long first, long second) {
    if (kind == Kind.IS_INSTANCE) {
      return requireNonNull(extent).contains(first) ? 1 : 0;
    }
    long object = kind == Kind.IS_HELD_BY ? second : first;
    if (!Cells.isObject(object)) {
      return 0;
    } else if (kind == Kind.VALUES) {
      return requireNonNull(facts).valueCount((int) object);
    } else if (kind == Kind.HOLDERS) {
      return links().holderCount((int) object);
    }
    return requireNonNull(facts).holds((int) object, kind == Kind.HOLDS ? second : first) ? 1 : 0;
  }

  private Links links() {
    return (Links) requireNonNull(facts);
  }
}

package dev.cairn.matcher.internal.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Question;
import it.unimi.dsi.fastutil.longs.Long2IntRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongComparator;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.Enumerator;

/** The accumulator of each aggregator. */
public final class Accumulators {
  private Accumulators() {}

  /** Returns a maker of empty accumulators for the question. */
  public static Supplier<Accumulator> of(Question question, Values values) {
    Type type =
        question.column() < 0 ? Type.ANY : question.source().columnTypes().get(question.column());
    return switch (question.aggregator()) {
      case EXISTS, COUNT -> () -> new Count(question.aggregator() == Aggregator.EXISTS);
      case SUM ->
          type.equals(Type.DOUBLE)
              ? () -> new DoubleTotal(values, false)
              : () -> new WholeSum(values, type.equals(Type.LONG));
      case AVG -> () -> new DoubleTotal(values, true);
      case MIN, MAX -> () -> new Extreme(values, question.aggregator() == Aggregator.MAX);
      case ONLY -> Only::new;
    };
  }

  private record Count(boolean asBoolean) implements Accumulator {
    @Override
    public void change(long cell, int sign) {}

    @Override
    public long value(int members) {
      return asBoolean ? Cells.ofBoolean(members > 0) : Cells.ofInt(members);
    }
  }

  private static final class Only implements Accumulator {
    private long combined;

    @Override
    public void change(long cell, int sign) {
      combined ^= cell;
    }

    @Override
    public long value(int members) {
      return members == 1 ? combined : Cells.NONE;
    }
  }

  private static final class WholeSum implements Accumulator {
    private final Values values;
    private final boolean isLong;
    private long sum;

    WholeSum(Values values, boolean isLong) {
      this.values = values;
      this.isLong = isLong;
    }

    @Override
    public void change(long cell, int sign) {
      sum += sign * values.toLong(cell);
    }

    @Override
    public long value(int members) {
      return isLong ? values.ofLong(sum) : Cells.ofInt((int) sum);
    }
  }

  private static final class DoubleTotal implements Accumulator {
    private final ExactSum sum = new ExactSum();
    private final Values values;
    private final boolean average;

    DoubleTotal(Values values, boolean average) {
      this.values = values;
      this.average = average;
    }

    @Override
    public void change(long cell, int sign) {
      sum.change(values.toDouble(cell), sign);
    }

    @Override
    public long value(int members) {
      return average && members == 0
          ? Cells.NONE
          : Cells.ofDouble(average ? sum.value() / members : sum.value());
    }
  }

  private static final class Extreme implements Accumulator {
    private final Long2IntRBTreeMap copies;
    private final boolean largest;

    Extreme(Values values, boolean largest) {
      this.largest = largest;
      copies =
          new Long2IntRBTreeMap((LongComparator) (first, second) -> compare(values, first, second));
    }

    @Override
    public void change(long cell, int sign) {
      if (copies.addTo(cell, sign) + sign == 0) {
        copies.remove(cell);
      }
    }

    @Override
    public long value(int members) {
      if (members == 0) {
        return Cells.NONE;
      }
      return largest ? copies.lastLongKey() : copies.firstLongKey();
    }

    @SuppressWarnings("unchecked") // The checker admits only columns of one comparable type.
    private static int compare(Values values, long first, long second) {
      int order = 0;
      if (Cells.tag(first) == Cells.DOUBLE && Cells.tag(second) == Cells.DOUBLE) {
        order = Double.compare(Cells.toDouble(first), Cells.toDouble(second));
      } else if (Cells.tag(first) != Cells.INT) {
        Object left = requireNonNull(values.decode(first));
        Object right = requireNonNull(values.decode(second));
        order =
            left instanceof Enumerator literal && right instanceof Enumerator other
                ? Integer.compare(literal.getValue(), other.getValue())
                : ((Comparable<Object>) left).compareTo(right);
      }
      return order != 0 ? order : Long.compare(first, second);
    }
  }
}

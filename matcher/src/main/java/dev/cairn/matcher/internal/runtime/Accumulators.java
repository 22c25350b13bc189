package dev.cairn.matcher.internal.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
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

  /** Returns an aggregate that someone asked for, unless it is a sum that does not fit its type. */
  public static long checked(long aggregate, Question question, Catalog catalog) {
    if (aggregate != Cells.NONE || question.aggregator() != Aggregator.SUM) {
      return aggregate;
    }
    Source source = question.source();
    Type type = source.columnTypes().get(question.column());
    String summed =
        source instanceof Pattern pattern
            ? "'" + pattern.parameters().get(question.column()).name() + "' over '" + pattern + "'"
            : source.toString();
    throw catalog.overflow(
        source instanceof Pattern pattern ? pattern.position() : Position.of("sum " + source),
        "the sum of "
            + summed
            + " does not fit in "
            + (type.equals(Type.INT)
                ? "an Integer; sum a Long, as in 'wide == eval(1L * x)', or make the attribute an ELong"
                : "a " + (type.equals(Type.LONG) ? "Long" : "Double") + "; use a larger unit"));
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

    /** The true sum is so many times 2^64 more. */
    private int carries;

    WholeSum(Values values, boolean isLong) {
      this.values = values;
      this.isLong = isLong;
    }

    @Override
    public void change(long cell, int sign) {
      long term = values.toLong(cell);
      long next = sum + sign * term;
      if (((sum ^ next) & (sign > 0 ? term ^ next : term ^ sum)) < 0) {
        carries += next < 0 ? 1 : -1;
      }
      sum = next;
    }

    @Override
    public long value(int members) {
      if (carries != 0 || (!isLong && (int) sum != sum)) {
        return Cells.NONE;
      }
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
      double total = sum.value();
      if (Double.isInfinite(total) && !sum.hasInfiniteTerm()) {
        return average ? Cells.ofDouble(sum.dividedBy(members)) : Cells.NONE;
      }
      return average && members == 0
          ? Cells.NONE
          : Cells.ofDouble(average ? total / members : total);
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

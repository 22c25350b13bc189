package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Values that differ among the states of a {@link Mix}. Each is a cell of its own, in a part of the
 * objects' cells that no object uses, and names a step on which it hangs.
 */
final class Ranges {
  private static final long FIRST = 1L << 40;

  /** The ends are {@link Cells#NONE} if it may be anything, null and several values included. */
  private record Range(long low, long high, int doubt) {}

  private final List<Range> ranges = new ArrayList<>();
  private final Values values;

  Ranges(Values values) {
    this.values = values;
  }

  static boolean isVague(long cell) {
    return cell >= FIRST && Cells.isObject(cell);
  }

  /** Returns the size below which numbers of the type neither wrap nor round; 0 for other types. */
  static double limitOf(Type type) {
    if (type.equals(Type.INT)) {
      return Integer.MAX_VALUE;
    }
    return type.equals(Type.LONG) ? 0x1p52 : type.equals(Type.DOUBLE) ? Double.MAX_VALUE : 0;
  }

  /** Takes two numbers of one type, within its limit, or false and true. */
  long between(long low, long high, int doubt) {
    return low == high ? low : add(new Range(low, high, doubt));
  }

  long either(int doubt) {
    return between(Cells.FALSE, Cells.TRUE, doubt);
  }

  long unknown(int doubt) {
    return add(new Range(Cells.NONE, Cells.NONE, doubt));
  }

  boolean isUnknown(long cell) {
    return isVague(cell) && low(cell) == Cells.NONE;
  }

  long low(long cell) {
    return isVague(cell) ? rangeOf(cell).low() : cell;
  }

  long high(long cell) {
    return isVague(cell) ? rangeOf(cell).high() : cell;
  }

  int doubtOf(long cell) {
    return isVague(cell) ? rangeOf(cell).doubt() : Mix.SURE;
  }

  /** Returns the step on which the first vague cell hangs. */
  int doubtOf(long[] cells) {
    for (long cell : cells) {
      if (isVague(cell)) {
        return doubtOf(cell);
      }
    }
    return Mix.SURE;
  }

  /** Tells whether the cell may be the exact one in some state. */
  boolean mayBe(long cell, long exact) {
    if (!isVague(cell)) {
      return cell == exact;
    } else if (isUnknown(cell) || Cells.tag(low(cell)) == Cells.BOOLEAN || Cells.isObject(exact)) {
      return true;
    }
    return values.decode(exact) instanceof Number number
        && values.toDouble(low(cell)) <= number.doubleValue()
        && number.doubleValue() <= values.toDouble(high(cell));
  }

  /** Returns the cell, unless it is vague. */
  long exact(long cell) {
    if (isVague(cell)) {
      throw new Undecided(doubtOf(cell));
    }
    return cell;
  }

  private long add(Range range) {
    ranges.add(range);
    return FIRST + ranges.size() - 1;
  }

  private Range rangeOf(long cell) {
    return ranges.get((int) (cell - FIRST));
  }
}

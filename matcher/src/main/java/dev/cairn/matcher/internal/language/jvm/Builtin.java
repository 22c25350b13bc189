package dev.cairn.matcher.internal.language.jvm;

import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The operators that make collections. */
public enum Builtin implements Expr.JavaFunction {
  LIST,
  SET,
  /** {@code a .. b}: both ends included, in either direction. */
  RANGE,
  /** {@code a ..< b}. */
  RANGE_UP,
  /** {@code a >.. b}. */
  RANGE_DOWN;

  private static final int LONGEST_RANGE = 1_000_000;

  @Override
  public Object apply(@Nullable Object[] arguments) {
    if (this == LIST) {
      return Arrays.asList(arguments);
    } else if (this == SET) {
      return new LinkedHashSet<>(Arrays.asList(arguments));
    }
    if (!(arguments[0] instanceof Integer from && arguments[1] instanceof Integer to)) {
      throw new IllegalArgumentException("an end of the range is null");
    }
    long distance = (long) to - from;
    return switch (this) {
      case RANGE_UP -> range(from, 1, distance);
      case RANGE_DOWN -> range(from - 1, -1, -distance);
      default -> range(from, distance < 0 ? -1 : 1, Math.abs(distance) + 1);
    };
  }

  private static List<Integer> range(int first, int step, long size) {
    if (size > LONGEST_RANGE) {
      throw new TooLargeException("a range has at most " + LONGEST_RANGE + " elements");
    }
    return IntStream.range(0, (int) Math.max(0, size)).mapToObj(i -> first + i * step).toList();
  }
}

package dev.cairn.matcher.internal.runtime;

import java.util.List;
import java.util.stream.IntStream;

/** Turns the planner's lists into the arrays that hot loops use. */
public final class Ints {
  private Ints() {}

  public static int[] toArray(List<Integer> list) {
    int[] array = new int[list.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = list.get(i);
    }
    return array;
  }

  /** Returns 0 to {@code count - 1}. */
  public static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}

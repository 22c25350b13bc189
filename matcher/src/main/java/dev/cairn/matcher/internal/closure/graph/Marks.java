package dev.cairn.matcher.internal.closure.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A set of small numbers that is emptied in constant time. */
public final class Marks {
  private int[] stamps = {};
  private int current = 1;

  public void clear() {
    if (++current == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      current = 1;
    }
  }

  public boolean contains(int number) {
    return number < stamps.length && stamps[number] == current;
  }

  /** Returns false if the number was present. */
  public boolean add(int number) {
    if (number >= stamps.length) {
      stamps = IntArrays.grow(stamps, number + 1);
    } else if (stamps[number] == current) {
      return false;
    }
    stamps[number] = current;
    return true;
  }
}

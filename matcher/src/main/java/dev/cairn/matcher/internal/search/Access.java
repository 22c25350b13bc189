package dev.cairn.matcher.internal.search;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How a step reads a relation.
 *
 * @param slots for each column, the slot of the frame that holds or receives its value
 * @param keyColumns the columns whose values are given, ascending
 */
record Access(int[] slots, List<Integer> keyColumns) {
  /** Reads into a frame that is just the row. */
  static Access toRow(int width, List<Integer> keyColumns) {
    return new Access(IntStream.range(0, width).toArray(), keyColumns.stream().sorted().toList());
  }

  boolean isGiven(int column) {
    return keyColumns.contains(column);
  }

  int[] keySlots() {
    return keyColumns.stream().mapToInt(column -> slots[column]).toArray();
  }
}

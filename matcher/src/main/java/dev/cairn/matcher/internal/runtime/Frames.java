package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.internal.cell.Values;
import java.util.Map;
import java.util.Objects;
import java.util.stream.StreamSupport;

/** Moves cells into and out of frames, the arrays that hold the values of a body's variables. */
public final class Frames {
  private Frames() {}

  /** Returns a frame with each constant in its slot. */
  public static long[] withConstants(int size, Map<Integer, Object> constants, Values values) {
    long[] frame = new long[size];
    constants.forEach((slot, value) -> frame[slot] = values.encode(value));
    return frame;
  }

  /** Copies some slots of the frame into the row, and returns the row. */
  public static long[] gather(long[] frame, int[] slots, long[] row) {
    for (int i = 0; i < slots.length; i++) {
      row[i] = frame[slots[i]];
    }
    return row;
  }

  /** Copies the row into some slots of the frame, and returns the frame. */
  public static long[] scatter(long[] row, int[] slots, long[] frame) {
    for (int i = 0; i < slots.length; i++) {
      frame[slots[i]] = row[i];
    }
    return frame;
  }

  /** Returns the elements of a collection, other than null. Any other value has none. */
  public static long[] elementsOf(long collection, Values values) {
    return values.decode(collection) instanceof Iterable<?> elements
        ? StreamSupport.stream(elements.spliterator(), false)
            .filter(Objects::nonNull)
            .mapToLong(values::encode)
            .toArray()
        : new long[0];
  }
}

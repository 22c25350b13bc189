package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;

/**
 * Stops a recursion that computes new values without end. One that only combines the model's values
 * always ends, and has no limit.
 */
final class GrowthLimit {
  private static final int MOST_MATCHES = 1_000_000;

  /** A value may grow in place of the number of matches, so each such length counts as a match. */
  private static final int LENGTH_PER_MATCH = 32;

  private final boolean applies;
  private final FactStore store;
  private long used;

  GrowthLimit(boolean applies, FactStore store) {
    this.applies = applies;
    this.store = store;
  }

  void admit(Pattern pattern, long[] match) {
    long needed = used + weightOf(match);
    if (needed > MOST_MATCHES && needed > MOST_MATCHES + store.objectCount()) {
      throw new InputException(
          pattern.position(),
          "recursive pattern '"
              + pattern
              + "' keeps computing new values and has reached the limit of "
              + (MOST_MATCHES + store.objectCount())
              + " matches, in which a long value counts as several; bound the values with a check");
    }
    used = needed;
  }

  void release(long[] match) {
    used -= weightOf(match);
  }

  private long weightOf(long[] match) {
    if (!applies) {
      return 0;
    }
    long length = 0;
    for (long cell : match) {
      if (Cells.tag(cell) == Cells.INTERNED) {
        Object value = store.values().decode(cell);
        length +=
            value instanceof String || value instanceof Number ? value.toString().length() : 0;
      }
    }
    return 1 + length / LENGTH_PER_MATCH;
  }
}

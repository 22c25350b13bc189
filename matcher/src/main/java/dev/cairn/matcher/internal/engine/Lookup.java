package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.internal.cell.Rows;

/** Finds the current rows of a source that have a key in some columns. */
public interface Lookup {
  /** Appends the rows, in no fixed order. */
  void collect(long[] key, Rows into);
}

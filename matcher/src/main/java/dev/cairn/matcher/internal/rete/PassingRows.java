package dev.cairn.matcher.internal.rete;

import java.util.Arrays;
import java.util.BitSet;

/** The numbers of the rows that pass a program. */
final class PassingRows {
  private long[] words = {};
  private int size;

  int size() {
    return size;
  }

  boolean contains(int row) {
    return row / Long.SIZE < words.length && (words[row / Long.SIZE] & 1L << row) != 0;
  }

  /** Notes whether the row passes now, and tells whether it did before. */
  boolean set(int row, boolean passes) {
    int word = row / Long.SIZE;
    boolean passed = contains(row);
    if (passes != passed) {
      if (word >= words.length) {
        words = Arrays.copyOf(words, word + word / 2 + 1);
      }
      words[word] ^= 1L << row;
      size += passes ? 1 : -1;
    }
    return passed;
  }

  void addTo(Worklist rows) {
    BitSet.valueOf(words).stream().forEach(rows::add);
  }
}

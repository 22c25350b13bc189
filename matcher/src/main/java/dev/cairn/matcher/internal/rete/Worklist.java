package dev.cairn.matcher.internal.rete;

import java.util.Arrays;

/** Numbers that wait to be worked on: each once, in the order first added. */
final class Worklist {
  private int[] numbers = new int[8];
  private long[] waiting = {};
  private int taken;
  private int end;

  boolean isEmpty() {
    return end == 0;
  }

  void add(int number) {
    int word = number / Long.SIZE;
    if (word >= waiting.length) {
      waiting = Arrays.copyOf(waiting, word + word / 2 + 1);
    }
    if ((waiting[word] & 1L << number) == 0) {
      waiting[word] |= 1L << number;
      if (end == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * end);
      }
      numbers[end++] = number;
    }
  }

  /** Removes the oldest number; there must be one. */
  int take() {
    int number = numbers[taken++];
    waiting[number / Long.SIZE] &= ~(1L << number);
    if (taken == end) {
      taken = 0;
      end = 0;
    }
    return number;
  }
}

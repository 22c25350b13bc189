package dev.cairn.benchmarks.railway;

import java.util.List;
import java.util.Random;

/**
 * One edit that any tool can make. Each number picks an object of a class, or a value, modulo how
 * many there are.
 */
record Edit(Kind kind, int subject, int value) {
  enum Kind {
    SET_LENGTH,
    SET_SIGNAL,
    SET_SWITCH,
    SET_ENTRY,
    MOVE_SENSOR,
    MOVE_SWITCH,
    ADD_LOOSE_SWITCH
  }

  static Edit random(Random random) {
    Kind[] kinds = Kind.values();
    return new Edit(
        kinds[random.nextInt(kinds.length)],
        random.nextInt(Integer.MAX_VALUE),
        random.nextInt(Integer.MAX_VALUE));
  }

  <T> T subjectOf(List<T> choices) {
    return choices.get(subject % choices.size());
  }

  <T> T valueOf(List<T> choices) {
    return choices.get(value % choices.size());
  }

  /** Returns a length that is a fault about half of the time. */
  int length() {
    return value % 200 - 100;
  }
}

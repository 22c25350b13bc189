package dev.cairn.explore.internal.route;

import java.util.function.LongUnaryOperator;

/**
 * That an object has a value in a feature, or that it exists.
 *
 * @param subject the number of the feature, or the complement of the number of the object's class
 */
record Fact(int subject, long object, long value) {
  boolean isExistence() {
    return subject < 0;
  }

  Fact renamed(LongUnaryOperator cells) {
    return new Fact(subject, cells.applyAsLong(object), cells.applyAsLong(value));
  }
}

package dev.cairn.cli.report.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values from 0, in the order in which they first appear. */
final class Numbering<T> {
  private final Map<T, Integer> numbers = new HashMap<>();
  private final List<T> values = new ArrayList<>();

  int numberOf(T value) {
    if (numbers.putIfAbsent(value, values.size()) == null) {
      values.add(value);
    }
    return numbers.get(value);
  }

  boolean contains(T value) {
    return numbers.containsKey(value);
  }

  List<T> values() {
    return values;
  }
}

package dev.cairn.matcher;

import java.util.List;

/**
 * The values of a pattern's parameters in one match. Immutable; equal if pattern and values are.
 */
public interface Match {
  /** Returns the simple name of the pattern. */
  String pattern();

  /** Returns the names of the parameters, in order. */
  List<String> parameters();

  /** Returns the values, in the order of the parameters. */
  List<Object> values();

  /**
   * Returns the value of a parameter.
   *
   * @throws IllegalArgumentException if the pattern has no such parameter
   */
  default Object get(String parameter) {
    int index = parameters().indexOf(parameter);
    if (index < 0) {
      throw new IllegalArgumentException(
          pattern() + " has no parameter '" + parameter + "'; it has " + parameters());
    }
    return values().get(index);
  }

  /** Returns the value of a parameter as the given class. */
  default <T> T get(String parameter, Class<T> type) {
    return type.cast(get(parameter));
  }
}

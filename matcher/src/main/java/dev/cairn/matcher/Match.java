package dev.cairn.matcher;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a pattern's parameters in one match. Equal if pattern and values are. Immutable and
 * thread-safe, though the model objects in it are not.
 */
public final class Match {
  private final String pattern;
  private final List<String> parameters;
  private final List<Object> values;

  private Match(String pattern, List<String> parameters, List<Object> values) {
    this.pattern = pattern;
    this.parameters = parameters;
    this.values = values;
  }

  /**
   * Wraps lists that nobody changes. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public static Match internalOf(String pattern, List<String> parameters, List<Object> values) {
    return new Match(pattern, parameters, values);
  }

  /** Returns the simple name of the pattern. */
  public String pattern() {
    return pattern;
  }

  /** Returns the names of the parameters, in order. */
  public List<String> parameters() {
    return parameters;
  }

  /** Returns the values, in the order of the parameters. */
  public List<Object> values() {
    return values;
  }

  /**
   * Returns the value of a parameter.
   *
   * @throws IllegalArgumentException if the pattern has no such parameter
   */
  public Object get(String parameter) {
    int index = parameters().indexOf(parameter);
    if (index < 0) {
      throw new IllegalArgumentException(
          pattern() + " has no parameter '" + parameter + "'; it has " + parameters());
    }
    return values().get(index);
  }

  /** Returns the value of a parameter as the given class. */
  public <T> T get(String parameter, Class<T> type) {
    return type.cast(get(parameter));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Match match
        && pattern.equals(match.pattern)
        && values.equals(match.values)
        && parameters.equals(match.parameters);
  }

  @Override
  public int hashCode() {
    return 31 * pattern.hashCode() + values.hashCode();
  }

  @Override
  public String toString() {
    return pattern + values;
  }
}

package dev.cairn.dse.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One use of a rule. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param arguments by parameter, in order: an object's name, or a number, a boolean or a string
 * @param creates the names of the objects that it creates
 * @param changes what it does to the model
 * @param wave the number of its wave, from 1, or {@link #NO_WAVE}
 */
public record Step(
    String rule,
    Map<String, Object> arguments,
    List<String> creates,
    List<Change> changes,
    int wave) {
  /** The wave of each step of a plan that has no waves. */
  public static final int NO_WAVE = 0;

  /** Makes a step with no wave. */
  public Step(
      String rule, Map<String, Object> arguments, List<String> creates, List<Change> changes) {
    this(rule, arguments, creates, changes, NO_WAVE);
  }

  /** Copies the collections. */
  public Step {
    arguments = new Arguments(arguments);
    creates = List.copyOf(creates);
    changes = List.copyOf(changes);
  }

  /**
   * Returns a step with no known effects, to be {@linkplain dev.cairn.dse.Problem#replay replayed}.
   */
  public static Step of(String rule, Map<String, ?> arguments) {
    return new Step(rule, Collections.unmodifiableMap(arguments), List.of(), List.of());
  }

  /** Returns the same step in the given wave. */
  public Step inWave(int number) {
    return new Step(rule, arguments, creates, changes, number);
  }

  /** Returns, for example, {@code migrate(replica=r1, target=h2)}. */
  @Override
  public String toString() {
    return arguments.entrySet().stream()
        .map(Object::toString)
        .collect(Collectors.joining(", ", rule + "(", ")"));
  }
}

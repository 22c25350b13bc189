package dev.cairn.matcher.internal.plan;

import java.util.List;
import java.util.Map;

/**
 * A body in normal form: no equalities, no redundant type tests, and constants as variables that
 * are bound from the start.
 *
 * @param head the variable of each output column
 */
public record Conjunction(List<Integer> head, List<Atom> atoms, Map<Integer, Object> constants) {
  /** Is always the constant true. */
  public static final int TRUE = 0;

  /** Is always the constant false. */
  public static final int FALSE = 1;
}

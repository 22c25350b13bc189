package dev.cairn.explore.strategy;

import java.util.Map;

/**
 * A rule with values for its parameters, enabled in one state. For the thread of the search only.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface Activation {
  /** Returns the name of the rule. */
  String rule();

  /** Returns the rule's priority; lower numbers are meant to fire first. */
  int priority();

  /**
   * Returns, by parameter, an object's name, or a number, a boolean or a string. The space must be
   * in the state in which the activation was listed, or in a step from there.
   */
  Map<String, Object> arguments();
}

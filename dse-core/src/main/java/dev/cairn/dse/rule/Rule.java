package dev.cairn.dse.rule;

import java.util.OptionalInt;

/** A pattern with a Java action. Immutable; each method returns a changed copy. */
public final class Rule {
  private final String pattern;
  private final Action action;
  private final int priority;
  private final String cost;
  private final OptionalInt limit;

  private Rule(String pattern, Action action, int priority, String cost, OptionalInt limit) {
    this.pattern = pattern;
    this.action = action;
    this.priority = priority;
    this.cost = cost;
    this.limit = limit;
  }

  /** Returns a rule that has the pattern's name, priority 0, cost 1 and no limit. */
  public static Rule of(String pattern, Action action) {
    return new Rule(pattern, action, 0, "1", OptionalInt.empty());
  }

  /** Sets the priority; lower numbers fire first. */
  public Rule priority(int newPriority) {
    return new Rule(pattern, action, newPriority, cost, limit);
  }

  /** Returns the priority. */
  public int priority() {
    return priority;
  }

  /** Sets the cost of a step: an expression over the parameters, such as {@code replica.memory}. */
  public Rule cost(String expression) {
    return new Rule(pattern, action, priority, expression, limit);
  }

  /** Returns the expression of the cost. */
  public String cost() {
    return cost;
  }

  /** Sets the most uses in one plan. */
  public Rule limit(int uses) {
    if (uses < 0) {
      throw new IllegalArgumentException(
          "The limit of rule '" + pattern + "' is negative: " + uses);
    }
    return new Rule(pattern, action, priority, cost, OptionalInt.of(uses));
  }

  /** Returns the most uses in one plan, if they are limited. */
  public OptionalInt limit() {
    return limit;
  }

  /** Returns the name of the pattern, which is the rule's name too. */
  public String pattern() {
    return pattern;
  }

  /** Returns what the rule does. */
  public Action action() {
    return action;
  }
}

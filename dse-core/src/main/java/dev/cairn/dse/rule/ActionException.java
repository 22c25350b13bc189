package dev.cairn.dse.rule;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;

/** An action failed. Its edits have been taken back. As thread-safe as any exception. */
public final class ActionException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String rule;

  private ActionException(String rule, String activation, Position rulePosition, Throwable cause) {
    super(
        cause instanceof InputException placed ? placed.position() : rulePosition,
        "the action of " + activation + " failed and was rolled back: " + reasonOf(cause),
        cause);
    this.rule = rule;
  }

  /**
   * Reports the failure at the statement that the cause names, or else at the rule. Not part of the
   * API: it may change in any release.
   *
   * @param activation the rule with its arguments, as text
   * @hidden
   */
  public static ActionException internalOf(
      String rule, String activation, Position rulePosition, Throwable cause) {
    return new ActionException(rule, activation, rulePosition, cause);
  }

  /** Returns the name of the rule. */
  public String rule() {
    return rule;
  }

  private static String reasonOf(Throwable cause) {
    if (cause instanceof InputException placed) {
      return placed.reason();
    }
    return cause instanceof IllegalStateException && cause.getMessage() != null
        ? cause.getMessage()
        : cause.toString();
  }
}

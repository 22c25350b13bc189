package dev.cairn.dse.rule;

/**
 * The self-check found that something kept incrementally differs from its value from scratch. As
 * thread-safe as any exception.
 */
public final class SelfCheckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the pattern or the rule at fault. */
  public SelfCheckException(String message) {
    super(message);
  }
}

package dev.cairn.matcher.internal.limit;

/** A value past a limit. Unlike other failures of an expression, it must not just drop a row. */
public final class TooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public TooLargeException(String message) {
    super(message);
  }
}

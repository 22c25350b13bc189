package dev.cairn.matcher.internal.limit;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;

/** A sum or a computed value is too large, so the answer that needs it is unknown. */
public final class OverflowException extends InputException {
  private static final long serialVersionUID = 1L;

  public OverflowException(Position position, String reason) {
    super(position, reason);
  }
}

package dev.cairn.matcher.internal.limit;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;

/**
 * Something that may be right for other tools, but that Cairn cannot run. Unlike a mistake in the
 * text, it stops only the jobs that need it.
 */
public final class CannotRunException extends InputException {
  private static final long serialVersionUID = 1L;

  public CannotRunException(Position position, String reason) {
    super(position, reason);
  }
}

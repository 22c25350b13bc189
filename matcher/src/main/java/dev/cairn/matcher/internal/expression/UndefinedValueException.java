package dev.cairn.matcher.internal.expression;

import java.util.Objects;

/**
 * An expression has no value for its operands, as in a division by zero or a Java method that
 * throws. No other exception may be taken for that: it would hide a fault of Cairn's own.
 */
public final class UndefinedValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UndefinedValueException(String message) {
    super(message);
  }

  UndefinedValueException(RuntimeException cause) {
    super(Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()), cause);
  }
}

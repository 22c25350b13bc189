package dev.cairn.matcher.internal.expression;

/** A compiled expression, for one thread. */
public interface Evaluator {
  /**
   * Returns the value as a cell.
   *
   * @throws UndefinedValueException if it has none; a user can read the message
   */
  long evaluate(long[] frame);
}

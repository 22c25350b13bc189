package dev.cairn.matcher.internal.expression;

/** A compiled expression, for one thread. */
public interface Evaluator {
  /** Returns the value as a cell; throws a RuntimeException whose message a user can read. */
  long evaluate(long[] frame);
}

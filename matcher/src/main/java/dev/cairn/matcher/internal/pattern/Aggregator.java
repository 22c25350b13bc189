package dev.cairn.matcher.internal.pattern;

/** Turns a group of distinct rows into one value. */
public enum Aggregator {
  /** Whether there is a row. */
  EXISTS,
  COUNT,
  /** Over Integer, Long or Double; the result has the column's type. */
  SUM,
  MIN,
  MAX,
  AVG,
  /** The value of the group's only row: how an expression reads a feature that may be null. */
  ONLY
}

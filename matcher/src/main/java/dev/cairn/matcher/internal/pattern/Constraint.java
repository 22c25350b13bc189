package dev.cairn.matcher.internal.pattern;

import java.util.List;

/** One condition in a body. */
public sealed interface Constraint {
  /** The source has a row with these values. Binds its variables. */
  record Positive(Source source, List<Term> arguments) implements Constraint {}

  /** The source has no row with these values. All its variables are bound elsewhere. */
  record Negative(Source source, List<Term> arguments) implements Constraint {}

  /**
   * Binds or tests the result. The arguments other than {@link Term.Any} form the group key, and
   * are bound elsewhere.
   *
   * @param column the aggregated column, whose argument is {@link Term.Any}; -1 if none is needed
   * @param nullable whether a group with no value gives null, for an expression to test, and not a
   *     failure
   */
  record Aggregate(
      Term.Variable result,
      Aggregator aggregator,
      Source source,
      List<Term> arguments,
      int column,
      boolean nullable)
      implements Constraint {}

  /** Binds either side from the other. */
  record Equal(Term left, Term right) implements Constraint {}

  record NotEqual(Term left, Term right) implements Constraint {}

  /** The condition's slot i holds input i. It reads nothing else: no feature and no source. */
  record Check(Expr condition, List<Term.Variable> inputs) implements Constraint {}

  /**
   * Binds or tests the result; inputs are as in {@link Check}.
   *
   * @param unwind whether the value is an Iterable, of which each element gives a row
   */
  record Eval(Term.Variable result, Expr value, List<Term.Variable> inputs, boolean unwind)
      implements Constraint {}
}

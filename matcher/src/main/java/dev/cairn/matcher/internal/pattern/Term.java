package dev.cairn.matcher.internal.pattern;

/** An argument in a constraint. */
public sealed interface Term {
  Term ANY = new Any();

  /** A variable of a body. The parameters come first, from 0. */
  record Variable(int index) implements Term {}

  record Constant(Object value) implements Term {}

  /** Any value; under a negation or an aggregate it is quantified there. */
  record Any() implements Term {}
}

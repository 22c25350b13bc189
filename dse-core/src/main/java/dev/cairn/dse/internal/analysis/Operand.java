package dev.cairn.dse.internal.analysis;

/** What an action puts at one end of a fact, as far as its text says. */
public sealed interface Operand {
  Operand UNKNOWN = new Unknown();
  Operand NEW = new New();

  /** An argument of the step. */
  record Argument(int index) implements Operand {}

  record Constant(Object value) implements Operand {}

  /** An object that the step creates. */
  record New() implements Operand {}

  record Unknown() implements Operand {}
}

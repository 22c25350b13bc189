package dev.cairn.dse.internal.problem;

import dev.cairn.dse.rule.Action;
import java.util.List;

/** The action of a rule. */
public sealed interface Effect {
  /** Statements over a frame whose first slots hold the rule's parameters. */
  record Declared(List<Statement> statements, int frameSize) implements Effect {}

  record Java(Action action) implements Effect {}
}

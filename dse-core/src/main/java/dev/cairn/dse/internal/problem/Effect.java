package dev.cairn.dse.internal.problem;

import dev.cairn.dse.internal.footprint.Footprint;
import dev.cairn.dse.rule.Action;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The action of a rule. */
public sealed interface Effect {
  /** Statements over a frame whose first slots hold the rule's parameters. */
  record Declared(List<Statement> statements, int frameSize) implements Effect {}

  /** Without a footprint, the action may do anything. */
  record Java(Action action, @Nullable Footprint footprint) implements Effect {}
}

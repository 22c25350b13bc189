package dev.cairn.dse.internal.traversal;

import dev.cairn.dse.internal.agenda.Activation;

/** Hears of each step that breaks a constraint. */
public interface BlockListener {
  /** Tells whether the space must be in the broken state when this step is reported. */
  boolean needsState(Activation activation, int constraint);

  void blocked(Activation activation, int constraint);
}

package dev.cairn.dse.rule;

import dev.cairn.matcher.Match;

/**
 * What a rule does to the model. A search runs it many times on private copies of the model,
 * perhaps from several threads, so it must depend on the match and the model alone, and change
 * nothing else.
 */
@FunctionalInterface
public interface Action {
  /** Edits the model through the EMF objects of the match. */
  void apply(Match match);
}

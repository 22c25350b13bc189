package dev.cairn.dse.internal.sameness;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;

/** A step gives different states from states that differ only by a renaming. */
public final class LoopOrderException extends InputException {
  private static final long serialVersionUID = 1L;

  /** Takes the rule with its arguments, as text. */
  public LoopOrderException(Position loop, String activation) {
    super(
        loop,
        "the result of "
            + activation
            + " depends on the order in which this loop meets created or interchangeable objects,"
            + " and that order does not tell states apart; loop over a pattern whose first"
            + " parameter orders the rows, or give each round a step of its own");
  }
}

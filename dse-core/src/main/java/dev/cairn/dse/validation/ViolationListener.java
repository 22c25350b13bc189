package dev.cairn.dse.validation;

/**
 * Hears of the net changes between two refreshes of a {@link LiveValidation}, on its thread and
 * never within an EMF notification. It may edit the model. If it throws, the refresh throws, and
 * the next one makes the remaining calls.
 */
public interface ViolationListener {
  /** Reports a new violation. */
  void appeared(Violation violation);

  /** Reports a violation that stays, with another message or location. */
  void changed(Violation before, Violation after);

  /** Reports a violation that is gone, as it was last reported. */
  void disappeared(Violation violation);
}

package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;

/** Gives equal keys to steps that change the state code alike. */
interface StepKeys {
  static StepKeys of(Space space) {
    StepKeys byAttributes = AttributeKeys.of(space);
    return byAttributes == null ? new GroupKeys(space) : byAttributes;
  }

  boolean coversAny();

  boolean covers(Activation activation);

  /** Tells whether steps with equal keys also agree on the constraints. */
  boolean coversConstraints();

  /** Must be told of each state that steps start from, when the space is in it and anchored. */
  default void enterState() {}

  long keyOf(Activation activation);

  /** Fires a step, and tells whether the key that it had stands for all that it depended on. */
  default boolean learnFrom(Activation activation, Runnable firing) {
    firing.run();
    return true;
  }
}

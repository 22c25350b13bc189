package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.agenda.Activation;

/** Follows the steps of a space. */
interface StepObserver {
  void beforeFiring();

  void afterFiring(Activation activation);

  void afterUndoing(Activation activation);

  void afterForgetting();
}

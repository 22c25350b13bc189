package dev.cairn.dse.live;

/**
 * Where an activation is in its life. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum ActivationState {
  /** It has left the agenda for good; if the match comes back, that is a new activation. */
  INACTIVE,
  /** The match is new, and has not fired. */
  APPEARED,
  /** It has fired. Only a repeating rule can fire from here. */
  FIRED,
  /** An attribute of a matched object changed after the firing. */
  UPDATED,
  /** The match went after the firing. */
  DISAPPEARED
}

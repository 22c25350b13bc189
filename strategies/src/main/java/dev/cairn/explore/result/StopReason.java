package dev.cairn.explore.result;

/**
 * Why a run ended before its work was done. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum StopReason {
  /** The time ran out. */
  TIMEOUT,
  /** Paths were cut at the depth limit. */
  MAX_DEPTH,
  /** The limit on states was reached. */
  MAX_STATES,
  /** The caller cancelled, or the thread was interrupted. */
  INTERRUPT,
  /** The heap was nearly full. */
  MEMORY
}

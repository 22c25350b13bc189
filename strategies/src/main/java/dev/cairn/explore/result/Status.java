package dev.cairn.explore.result;

/**
 * What a search has shown. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum Status {
  /** No plan is better than the first. */
  OPTIMAL,
  /** There is a plan, and a better one may exist. */
  SOLVED,
  /** There is no plan. */
  INFEASIBLE,
  /** No plan was found, and one may exist. */
  UNKNOWN
}

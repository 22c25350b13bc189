package dev.cairn.explore.strategy;

/**
 * The limits of a run: time, states, memory and cancellation. Once one is reached, the next {@link
 * DesignSpace#fire} ends the strategy with an exception that Cairn catches. For the thread of the
 * search only.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface Budget {
  /** Tells whether the search may go on. Cheap enough to ask before every step. */
  boolean remains();
}

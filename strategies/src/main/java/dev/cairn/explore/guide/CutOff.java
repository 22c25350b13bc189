package dev.cairn.explore.guide;

/**
 * Picks states that look like dead ends. They are put off, and searched for as long as plans are
 * missing. Runs in parallel call it from their own threads.
 */
@FunctionalInterface
public interface CutOff {
  /** Tells whether to put off the search from this state. */
  boolean applies(Situation situation);
}

package dev.cairn.explore.guide;

/**
 * Orders the rules in a state, which decides between steps that look equally good. Runs in parallel
 * call it from their own threads.
 */
@FunctionalInterface
public interface Selection {
  /** Returns the place of the named rule; lower ranks are tried first. */
  double rank(Situation situation, String rule);
}

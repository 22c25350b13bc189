package dev.cairn.matcher.backend;

import java.util.Locale;

/**
 * The ways to match patterns. All give the same answers. A pattern's {@code search} or {@code
 * incremental} hint overrides the choice made for its engine. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum MatcherBackend {
  /** Stores partial matches in a shared network, and updates them. The usual choice. */
  RETE,
  /** Walks the model when asked. Needs the least memory, and searches again after a change. */
  SEARCH,
  /** Stores each body's partial matches as a tree, which notification arrays keep up to date. */
  TREE;

  /** Returns the name as the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.internal.pattern.Pattern;

/**
 * Which back end evaluates which patterns.
 *
 * @param recursive for the bodies of recursive patterns, which are run again after each new match
 *     and so are never searched
 */
record Assignment(
    MatcherBackend unhinted,
    MatcherBackend searchHint,
    MatcherBackend incrementalHint,
    MatcherBackend recursive) {
  static Assignment of(MatcherBackend chosen) {
    MatcherBackend incremental = chosen == MatcherBackend.SEARCH ? MatcherBackend.RETE : chosen;
    return new Assignment(chosen, MatcherBackend.SEARCH, incremental, incremental);
  }

  MatcherBackend backendFor(Pattern.Hint hint) {
    return switch (hint) {
      case NONE -> unhinted;
      case SEARCH -> searchHint;
      case INCREMENTAL -> incrementalHint;
    };
  }

  /** Returns an assignment that gives every pattern to another back end. */
  Assignment contrary() {
    return new Assignment(
        other(unhinted),
        other(searchHint),
        other(incrementalHint),
        recursive == MatcherBackend.RETE ? MatcherBackend.TREE : MatcherBackend.RETE);
  }

  private static MatcherBackend other(MatcherBackend backend) {
    return backend == MatcherBackend.SEARCH ? MatcherBackend.RETE : MatcherBackend.SEARCH;
  }
}

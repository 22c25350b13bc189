package dev.cairn.matcher.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import java.io.Serializable;
import java.util.Arrays;

/**
 * How a {@link Network} works; none of it changes an answer.
 *
 * @param backend for the patterns that have no hint
 * @param closure the algorithm in the closure nodes
 */
public record NetworkOptions(MatcherBackend backend, ClosureAlgorithm closure)
    implements Serializable {
  public static final NetworkOptions DEFAULT =
      new NetworkOptions(MatcherBackend.RETE, ClosureAlgorithm.INC_SCC);

  /** Refuses an algorithm for acyclic graphs with an {@link IllegalArgumentException}. */
  public NetworkOptions {
    requireNonNull(backend);
    if (!closure.handlesCycles()) {
      throw new IllegalArgumentException(
          "the closure algorithm "
              + closure
              + " is for acyclic graphs only, but any edit of a model may close a cycle; use one of "
              + Arrays.stream(ClosureAlgorithm.values())
                  .filter(ClosureAlgorithm::handlesCycles)
                  .toList());
    }
  }

  public NetworkOptions with(MatcherBackend newBackend) {
    return new NetworkOptions(newBackend, closure);
  }

  public NetworkOptions with(ClosureAlgorithm newClosure) {
    return new NetworkOptions(backend, newClosure);
  }
}

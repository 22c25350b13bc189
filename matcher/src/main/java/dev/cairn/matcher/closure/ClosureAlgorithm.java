package dev.cairn.matcher.closure;

import dev.cairn.matcher.internal.closure.ClosureEngine;
import dev.cairn.matcher.internal.closure.Subscription;
import dev.cairn.matcher.internal.closure.scc.IncScc;
import dev.cairn.matcher.internal.closure.stored.Counting;
import dev.cairn.matcher.internal.closure.stored.DeleteRederive;
import dev.cairn.matcher.internal.closure.stored.King;

/**
 * The ways to keep a closure up to date. All give the same answers. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum ClosureAlgorithm {
  /** Maintains strongly connected components, and stores only watched pairs. The usual choice. */
  INC_SCC,
  /** Stores all pairs; a deletion suspects too many of them and derives the survivors again. */
  DRED,
  /** Stores all pairs with the number of their direct supports. For acyclic graphs only. */
  COUNTING,
  /** Stores all pairs in levels, each of which doubles the length of the paths. */
  KING;

  /** Returns the closure of a graph without edges. */
  public IncrementalClosure create() {
    Subscription subscription = new Subscription();
    ClosureEngine engine =
        switch (this) {
          case INC_SCC -> new IncScc(subscription);
          case DRED -> new DeleteRederive(subscription);
          case COUNTING -> new Counting(subscription);
          case KING -> new King(subscription);
        };
    return new LiveClosure(engine, subscription);
  }

  /** Tells whether the graph may have cycles; if not, an edge that closes one is refused. */
  public boolean handlesCycles() {
    return this != COUNTING;
  }
}

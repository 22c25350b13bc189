package dev.cairn.matcher.internal.closure.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * Looks for a path from both of its ends, one edge each in turn, so that a failure costs only twice
 * the smaller side.
 */
public final class TwoWaySearch {
  private final Walk ahead;
  private final Walk behind;
  private final IntPredicate passable;
  private boolean forward;
  private long steps;

  /** Paths may lead only through passable vertices; their two ends need not be passable. */
  public TwoWaySearch(Digraph graph, IntPredicate passable) {
    this.ahead = new Walk(graph.edges(true));
    this.behind = new Walk(graph.edges(false));
    this.passable = passable;
  }

  /** Tells whether a path joins two different vertices. If not, one side is exhausted. */
  public boolean connects(int source, int target) {
    ahead.start(source);
    behind.start(target);
    forward = false;
    return advance(true);
  }

  /** Goes on after a path was found, until one side is exhausted. */
  public void exhaustOneSide() {
    advance(false);
  }

  /** Tells whether the exhausted side is that of the source. */
  public boolean exhaustedForward() {
    return forward;
  }

  /** Returns the vertices of the exhausted side, which the caller may reorder. */
  public IntArrayList exhaustedSide() {
    return (forward ? ahead : behind).visited();
  }

  /** Returns the number of edges followed by all searches so far. */
  public long steps() {
    return steps;
  }

  private boolean advance(boolean stopOnMeeting) {
    while (true) {
      forward = !forward;
      Walk walk = forward ? ahead : behind;
      int next = walk.nextNeighbour();
      if (next == Walk.END) {
        return false;
      }
      steps++;
      if (passable.test(next)) {
        walk.visit(next);
      }
      if (stopOnMeeting && (forward ? behind : ahead).hasVisited(next)) {
        return true;
      }
    }
  }
}

package dev.cairn.matcher.internal.closure.scc;

import dev.cairn.matcher.internal.closure.graph.TwoWaySearch;

/**
 * Searches the dag for a path, among only the components that lie between its ends in the order.
 */
final class WindowSearch {
  final TwoWaySearch sides;
  private final OrderedList order;
  private long low;
  private long high;

  WindowSearch(Condensation condensation) {
    order = condensation.order;
    sides = new TwoWaySearch(condensation.dag, this::isInWindow);
  }

  /** Tells whether one component reaches another. */
  boolean connects(int from, int to) {
    low = order.position(from);
    high = order.position(to);
    return low < high && sides.connects(from, to);
  }

  private boolean isInWindow(int component) {
    long position = order.position(component);
    return low < position && position < high;
  }
}

package dev.cairn.cluster.levels;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.state.StateCode;
import java.util.Arrays;
import java.util.Comparator;

/** A state with one way to it. */
record Node(StateCode code, double cost, int depth, byte[] plan) {
  /** Neighbours in this order share the longest prefixes. */
  static final Comparator<Node> BY_PLAN = Comparator.comparing(Node::plan, Arrays::compareUnsigned);

  /**
   * A total order, so that the choice among ways to one state does not depend on who came first.
   */
  static final Comparator<Node> BEST_FIRST =
      Comparator.comparing(Node::cost, Costs::compare)
          .thenComparingInt(Node::depth)
          .thenComparing(BY_PLAN);

  int partition(int partitions) {
    return Math.floorMod(code.high(), partitions);
  }
}

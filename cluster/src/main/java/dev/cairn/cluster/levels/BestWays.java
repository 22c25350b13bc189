package dev.cairn.cluster.levels;

import dev.cairn.dse.internal.state.StateCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For each state, those of the offered ways that no other outdoes, whatever the order of the
 * offers.
 */
final class BestWays {
  private final Terms terms;
  private final Map<StateCode, List<Node>> ways = new HashMap<>();

  BestWays(Terms terms) {
    this.terms = terms;
  }

  void offer(Node node) {
    List<Node> rivals = ways.computeIfAbsent(node.code(), unused -> new ArrayList<>(1));
    for (Node rival : rivals) {
      if (terms.isNoWorse(rival.cost(), rival.depth(), node)
          && Node.BEST_FIRST.compare(rival, node) <= 0) {
        return;
      }
    }
    rivals.removeIf(rival -> terms.isNoWorse(node.cost(), node.depth(), rival));
    rivals.add(node);
  }

  /**
   * Drops the ways that are no better than an earlier visit, and tells whether the state is here.
   */
  boolean dropOutdone(StateCode code, double cost, int depth) {
    List<Node> rivals = ways.get(code);
    if (rivals != null) {
      rivals.removeIf(rival -> terms.isNoWorse(cost, depth, rival));
    }
    return rivals != null;
  }

  boolean has(StateCode code) {
    return ways.containsKey(code);
  }

  /** Returns the number of states that were offered. */
  int states() {
    return ways.size();
  }

  List<Node> byPlan() {
    return ways.values().stream().flatMap(List::stream).sorted(Node.BY_PLAN).toList();
  }
}

package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.closure.scc.Leaders;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Pairs each vertex on a cycle of a binary node with the leader of its component, if that is
 * another.
 */
final class LeaderNode extends Node {
  private final Subscription edges;
  private final Leaders leaders = new Leaders();
  private final Long2IntOpenHashMap vertices = new Long2IntOpenHashMap();
  private final LongArrayList cells = new LongArrayList();
  private final IntArrayList removedEnds = new IntArrayList();
  private final long[] pair = new long[2];

  LeaderNode(Node edges) {
    super(2);
    this.edges = follow(edges);
  }

  /** Returns how many vertices have had an edge. */
  int vertexCount() {
    return cells.size();
  }

  @Override
  protected void update() {
    while (edges.advance()) {
      int source = vertexOf(edges.table().get(edges.row(), 0));
      int target = vertexOf(edges.table().get(edges.row(), 1));
      if (edges.sign() > 0) {
        leaders.insertEdge(source, target);
      } else {
        removedEnds.add(target);
        removedEnds.add(source);
      }
    }
    // Adding first keeps a component whole when one of its edges replaces another.
    while (!removedEnds.isEmpty()) {
      leaders.deleteEdge(removedEnds.popInt(), removedEnds.popInt());
    }
    leaders.report(
        (vertex, formerLeader, leader) -> {
          change(vertex, formerLeader, -1);
          change(vertex, leader, 1);
        });
  }

  private void change(int vertex, int leader, int sign) {
    if (vertex != leader) {
      pair[0] = cells.getLong(vertex);
      pair[1] = cells.getLong(leader);
      table().change(pair, sign);
    }
  }

  private int vertexOf(long cell) {
    return vertices.computeIfAbsent(
        cell,
        unused -> {
          cells.add(cell);
          return leaders.addVertex();
        });
  }

  @Override
  public String describe() {
    return "leaders of components";
  }
}

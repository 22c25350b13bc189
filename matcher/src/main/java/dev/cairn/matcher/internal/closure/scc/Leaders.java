package dev.cairn.matcher.internal.closure.scc;

import dev.cairn.matcher.internal.closure.Subscription;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Keeps one vertex of each strongly connected component as its leader. A leader stays for as long
 * as it is in its component, so most changes to the graph concern few vertices.
 */
public final class Leaders {
  /** Hears that a vertex follows another leader. At first each leads itself. */
  public interface Listener {
    void changed(int vertex, int formerLeader, int leader);
  }

  private final IncScc graph = new IncScc(new Subscription());
  private final Partition partition = graph.partition();
  private final IntArrayList leaderOfComponent = new IntArrayList();

  // For each vertex, as last reported.
  private final IntArrayList leaders = new IntArrayList();
  private final IntArrayList components = new IntArrayList();

  private final IntArrayList moved = new IntArrayList();

  public int addVertex() {
    int vertex = leaders.size();
    graph.growTo(vertex + 1);
    leaders.add(vertex);
    components.add(partition.componentOf(vertex));
    moved.add(vertex);
    return vertex;
  }

  public void insertEdge(int source, int target) {
    graph.insertEdge(source, target);
    moved.addAll(graph.moved());
  }

  public void deleteEdge(int source, int target) {
    graph.deleteEdge(source, target);
    moved.addAll(graph.moved());
  }

  /** Reports the changes since the last report. */
  public void report(Listener listener) {
    int movedByEdges = moved.size();
    for (int i = 0; i < movedByEdges; i++) {
      int vertex = moved.getInt(i);
      ensureLeader(components.set(vertex, partition.componentOf(vertex)));
      ensureLeader(partition.componentOf(vertex));
    }
    for (int i = 0; i < moved.size(); i++) {
      int vertex = moved.getInt(i);
      int leader = leaderOfComponent.getInt(partition.componentOf(vertex));
      int former = leaders.set(vertex, leader);
      if (former != leader) {
        listener.changed(vertex, former, leader);
      }
    }
    moved.clear();
  }

  private void ensureLeader(int component) {
    while (leaderOfComponent.size() <= component) {
      leaderOfComponent.add(Partition.NONE);
    }
    int leader = leaderOfComponent.getInt(component);
    if (leader != Partition.NONE && partition.componentOf(leader) == component) {
      return;
    }
    leader = Partition.NONE;
    for (int member = partition.firstMember(component);
        member != Partition.NONE;
        member = partition.nextMember(member)) {
      moved.add(member);
      // In a scrambled order, so that a sweep over the vertices seldom meets the leader.
      leader = leader == Partition.NONE || scrambled(member) > scrambled(leader) ? member : leader;
    }
    leaderOfComponent.set(component, leader);
  }

  private static int scrambled(int vertex) {
    return HashCommon.murmurHash3(vertex);
  }
}

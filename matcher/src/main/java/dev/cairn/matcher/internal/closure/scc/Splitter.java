package dev.cairn.matcher.internal.closure.scc;

import dev.cairn.matcher.internal.closure.graph.Adjacency;
import dev.cairn.matcher.internal.closure.graph.Digraph;
import dev.cairn.matcher.internal.closure.graph.Marks;
import dev.cairn.matcher.internal.closure.graph.Tarjan;
import dev.cairn.matcher.internal.closure.graph.TwoWaySearch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * Breaks up a component that has lost an edge, if it must, in time for the pieces that fall off.
 *
 * <p>When no other path joins the ends of the edge, the side of the search that ran out is peeled
 * off. Say that it is the source's; the other case is the mirror image. The target, called the
 * root, still reaches all the rest. So the rest holds together if each vertex with an edge into a
 * peeled piece reaches the root, and one that does not is the start of the next piece.
 */
final class Splitter {
  private final Condensation condensation;
  private final Partition partition;
  private final IntPredicate isInside = this::isInside;
  private final TwoWaySearch search;
  private final Tarjan tarjan;
  private final IntArrayList doubtful = new IntArrayList();
  private final Marks doubted = new Marks();
  private int component;

  Splitter(Condensation condensation) {
    this.condensation = condensation;
    this.partition = condensation.partition;
    search = new TwoWaySearch(condensation.graph, isInside);
    tarjan = new Tarjan(condensation.graph);
  }

  /** Takes the edge that the graph has just lost; lists the vertices that change component. */
  void release(int source, int target, IntArrayList moved) {
    component = partition.componentOf(source);
    if (search.connects(source, target)) {
      return;
    }
    boolean forward = search.exhaustedForward();
    int root = forward ? target : source;
    long stepLimit = search.steps() + estimatedEdges();
    doubtful.clear();
    doubted.clear();
    doubted.add(root);
    peel(forward ? source : target, forward, moved);
    doubtNeighboursOfPeeled(forward);
    while (!doubtful.isEmpty()) {
      int vertex = doubtful.popInt();
      if (!isInside(vertex)) {
        continue;
      }
      boolean holds = forward ? search.connects(vertex, root) : search.connects(root, vertex);
      if (search.steps() > stepLimit || (!holds && search.exhaustedForward() != forward)) {
        // The searches have cost as much as starting afresh, or the root is in a small piece.
        peel(root, forward, moved);
        return;
      }
      if (!holds) {
        peel(vertex, forward, moved);
        doubtNeighboursOfPeeled(forward);
      }
    }
  }

  private boolean isInside(int vertex) {
    return partition.componentOf(vertex) == component;
  }

  private long estimatedEdges() {
    Digraph graph = condensation.graph;
    return partition.size(component) * (2L + graph.edgeCount() / graph.vertexCount());
  }

  /** Turns all that a vertex reaches inside the component into components beside it. */
  private void peel(int start, boolean forward, IntArrayList moved) {
    tarjan.searchFrom(start, forward, isInside);
    IntArrayList vertices = tarjan.vertices();
    condensation.detach(vertices);
    for (int found = 0; found < tarjan.componentCount(); found++) {
      int piece = condensation.createComponent();
      condensation.order.insert(piece, component, forward);
      for (int i = tarjan.start(found); i < tarjan.start(found + 1); i++) {
        condensation.move(vertices.getInt(i), piece);
        moved.add(vertices.getInt(i));
      }
    }
    condensation.attach(vertices);
  }

  private void doubtNeighboursOfPeeled(boolean forward) {
    Adjacency edges = condensation.graph.edges(!forward);
    IntArrayList peeled = tarjan.vertices();
    for (int i = 0; i < peeled.size(); i++) {
      int vertex = peeled.getInt(i);
      for (int edge = 0; edge < edges.degree(vertex); edge++) {
        int neighbour = edges.neighbour(vertex, edge);
        if (isInside(neighbour) && doubted.add(neighbour)) {
          doubtful.add(neighbour);
        }
      }
    }
  }
}

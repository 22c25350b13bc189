package dev.cairn.matcher.internal.closure.stored;

import dev.cairn.matcher.internal.closure.PairQueries;
import dev.cairn.matcher.internal.closure.graph.Adjacency;
import dev.cairn.matcher.internal.closure.graph.Digraph;
import dev.cairn.matcher.internal.closure.graph.Tarjan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The closure of a fixed graph, as a row of bits for each source, and three ways to fill it. */
public final class ClosureMatrix implements PairQueries {
  private final BitSet[] rows;

  private ClosureMatrix(Digraph graph) {
    rows = new BitSet[graph.vertexCount()];
    Arrays.setAll(rows, source -> new BitSet());
  }

  public static ClosureMatrix depthFirst(Digraph graph) {
    ClosureMatrix matrix = new ClosureMatrix(graph);
    Adjacency successors = graph.edges(true);
    IntArrayList stack = new IntArrayList();
    for (int source = 0; source < graph.vertexCount(); source++) {
      BitSet reached = matrix.rows[source];
      stack.add(source);
      while (!stack.isEmpty()) {
        int vertex = stack.popInt();
        for (int edge = 0; edge < successors.degree(vertex); edge++) {
          int next = successors.neighbour(vertex, edge);
          if (!reached.get(next)) {
            reached.set(next);
            stack.add(next);
          }
        }
      }
    }
    return matrix;
  }

  public static ClosureMatrix floydWarshall(Digraph graph) {
    ClosureMatrix matrix = new ClosureMatrix(graph);
    Adjacency successors = graph.edges(true);
    for (int source = 0; source < graph.vertexCount(); source++) {
      for (int edge = 0; edge < successors.degree(source); edge++) {
        matrix.rows[source].set(successors.neighbour(source, edge));
      }
    }
    for (int stop = 0; stop < graph.vertexCount(); stop++) {
      for (BitSet row : matrix.rows) {
        if (row.get(stop)) {
          row.or(matrix.rows[stop]);
        }
      }
    }
    return matrix;
  }

  public static ClosureMatrix topological(Digraph graph) {
    Tarjan tarjan = new Tarjan(graph);
    int onCycle = tarjan.findVertexOnCycle();
    if (onCycle >= 0) {
      throw new IllegalArgumentException(
          "Vertex " + onCycle + " is on a cycle, which TOPOLOGICAL cannot handle; use DEPTH_FIRST");
    }
    ClosureMatrix matrix = new ClosureMatrix(graph);
    Adjacency successors = graph.edges(true);
    for (int source : tarjan.vertices().toIntArray()) {
      for (int edge = 0; edge < successors.degree(source); edge++) {
        int next = successors.neighbour(source, edge);
        matrix.rows[source].set(next);
        matrix.rows[source].or(matrix.rows[next]);
      }
    }
    return matrix;
  }

  @Override
  public int vertexCount() {
    return rows.length;
  }

  @Override
  public boolean reaches(int source, int target) {
    return rows[source].get(target);
  }

  @Override
  public void forEachReached(int vertex, boolean forward, IntConsumer action) {
    if (forward) {
      rows[vertex].stream().forEach(action);
    } else {
      IntStream.range(0, rows.length).filter(source -> reaches(source, vertex)).forEach(action);
    }
  }
}

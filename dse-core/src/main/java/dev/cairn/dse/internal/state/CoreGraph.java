package dev.cairn.dse.internal.state;

import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.Arrays;

/** A small labelled graph in arrays, with colour refinement on it. */
final class CoreGraph {
  private static final int EDGES_PER_POLL = 100_000;

  private int edgesSincePoll;
  int size;
  long[] labelLow = new long[16];
  long[] labelHigh = new long[16];

  /** The edges of vertex v are those from firstEdge[v] up to firstEdge[v + 1]. */
  int[] firstEdge = new int[17];

  int[] targets = new int[64];
  long[] edgeLabels = new long[64];

  /** After a refinement: for each vertex, the first vertex of its colour. */
  int[] cell = new int[16];

  private final KeyGroups groups = new KeyGroups();
  private long[] surroundings = new long[16];

  /** Loads the live vertices, whose places must be their indexes. */
  void load(Vertex[] vertices, int count) {
    size = count;
    if (count > cell.length) {
      labelLow = new long[2 * count];
      labelHigh = new long[2 * count];
      firstEdge = new int[2 * count + 1];
      cell = new int[2 * count];
      surroundings = new long[2 * count];
    }
    int edges = 0;
    for (int v = 0; v < count; v++) {
      Vertex vertex = vertices[v];
      labelLow[v] = vertex.folded.low;
      labelHigh[v] = vertex.folded.high;
      if (edges + vertex.degree > targets.length) {
        targets = Arrays.copyOf(targets, 2 * (edges + vertex.degree));
        edgeLabels = Arrays.copyOf(edgeLabels, targets.length);
      }
      for (int i = 0; i < vertex.degree; i++) {
        if (vertex.neighbours[i].isLive) {
          targets[edges] = vertex.neighbours[i].place;
          edgeLabels[edges++] = vertex.edgeLabels[i];
        }
      }
      firstEdge[v + 1] = edges;
    }
  }

  /**
   * Splits colours by the colours around them until none splits, and returns how many there are.
   */
  int refine(long[] colours) {
    int count = countCells(colours);
    while (count < size) {
      surround(colours);
      for (int v = 0; v < size; v++) {
        colours[v] = Hashing.mix(colours[v] * 3 + surroundings[v]);
      }
      int before = count;
      count = countCells(colours);
      if (count == before) {
        break;
      }
    }
    return count;
  }

  /** Describes the graph with colours in place of vertices; exactly, if all colours differ. */
  void describe(long[] colours, Digest into) {
    surround(colours);
    into.set(0, 0);
    for (int v = 0; v < size; v++) {
      into.addHashOf(labelLow[v] + surroundings[v], labelHigh[v] + surroundings[v], colours[v], 1);
    }
  }

  private void surround(long[] colours) {
    edgesSincePoll += firstEdge[size];
    if (edgesSincePoll > EDGES_PER_POLL) {
      edgesSincePoll = 0;
      Stoppable.poll();
    }
    for (int v = 0; v < size; v++) {
      long sum = 0;
      for (int edge = firstEdge[v]; edge < firstEdge[v + 1]; edge++) {
        sum += Hashing.mix(colours[targets[edge]] + edgeLabels[edge]);
      }
      surroundings[v] = sum;
    }
  }

  private int countCells(long[] colours) {
    groups.reset(size);
    int count = 0;
    for (int v = 0; v < size; v++) {
      cell[v] = groups.firstWith(colours[v], v);
      count += cell[v] == v ? 1 : 0;
    }
    return count;
  }
}

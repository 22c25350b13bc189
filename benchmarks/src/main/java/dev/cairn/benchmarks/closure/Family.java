package dev.cairn.benchmarks.closure;

import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.Random;

/** The three kinds of random graph in the thesis's tables. */
enum Family {
  ERDOS_RENYI("6.1: Erdős–Rényi, p = 0.005"),
  MIN_MAX_ACYCLIC("6.2: out-degree 2 to 5, acyclic"),
  MIN_MAX_CYCLIC("6.3: out-degree 2 to 5, cyclic");

  private static final double EDGE_PROBABILITY = 0.005;
  private static final int MIN_DEGREE = 2;
  private static final int MAX_DEGREE = 5;

  final String title;

  Family(String title) {
    this.title = title;
  }

  int[] sizes() {
    return switch (this) {
      case ERDOS_RENYI -> new int[] {1_000, 3_000, 5_000, 10_000, 20_000};
      case MIN_MAX_ACYCLIC -> new int[] {1_000, 3_000, 5_000, 10_000};
      case MIN_MAX_CYCLIC -> new int[] {1_000, 3_000, 5_000, 10_000, 30_000, 50_000, 100_000};
    };
  }

  boolean isCyclic() {
    return this != MIN_MAX_ACYCLIC;
  }

  /** Returns the same graph for the same size. Its edges are shuffled, so no algorithm is led. */
  Workload generate(int vertices) {
    Random random = new Random(vertices);
    LongLinkedOpenHashSet edges = new LongLinkedOpenHashSet();
    for (int source = 0; source < vertices; source++) {
      int candidates = isCyclic() ? vertices - 1 : vertices - 1 - source;
      int wanted = edges.size() + Math.min(outDegree(vertices, random), candidates);
      while (edges.size() < wanted) {
        edges.add(randomEdgeFrom(source, vertices, random));
      }
    }
    long[] initial = LongArrays.shuffle(edges.toLongArray(), random);
    long[] added = new long[Math.min(Workload.MOST_UPDATES, initial.length / 10)];
    for (int count = 0; count < added.length; ) {
      added[count] = randomEdgeFrom(random.nextInt(vertices - 1), vertices, random);
      count += edges.add(added[count]) ? 1 : 0;
    }
    return new Workload(vertices, Edges.unpack(initial), Edges.unpack(added));
  }

  private int outDegree(int vertices, Random random) {
    if (this != ERDOS_RENYI) {
      return random.nextInt(MIN_DEGREE, MAX_DEGREE + 1);
    }
    // The gaps between the successes of independent trials are geometric.
    int degree = -1;
    for (double trials = 0; trials < vertices; degree++) {
      trials += 1 + Math.floor(Math.log1p(-random.nextDouble()) / Math.log1p(-EDGE_PROBABILITY));
    }
    return degree;
  }

  private long randomEdgeFrom(int source, int vertices, Random random) {
    int offset = random.nextInt(1, isCyclic() ? vertices : vertices - source);
    return Edges.pack(source, (source + offset) % vertices);
  }
}

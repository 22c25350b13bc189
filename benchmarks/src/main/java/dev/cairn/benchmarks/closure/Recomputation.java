package dev.cairn.benchmarks.closure;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** JGraphT's components of a graph, with its best time over two algorithms and several runs. */
record Recomputation(long nanos, int components, int verticesOnCycles) {
  private static final int RUNS = 6;

  /** JGraphT's Gabow algorithm recurses as deep as its search goes. */
  private static final long STACK_BYTES = 256L << 20;

  /** Takes the graph as it is after some of its updates; building it is not timed. */
  static Recomputation after(Workload workload, int updates) {
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    Integer[] vertices = IntStream.range(0, workload.vertices()).boxed().toArray(Integer[]::new);
    Stream.of(vertices).forEach(graph::addVertex);
    addEdges(graph, vertices, workload.initial(), updates, workload.initial().size());
    addEdges(graph, vertices, workload.added(), 0, updates);
    Executor deepStack = task -> new Thread(null, task, "jgrapht", STACK_BYTES).start();
    return CompletableFuture.supplyAsync(() -> measure(graph), deepStack).join();
  }

  private static Recomputation measure(Graph<Integer, DefaultEdge> graph) {
    long best = Long.MAX_VALUE;
    List<Set<Integer>> components = List.of();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      components =
          run % 2 == 0
              ? new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets()
              : new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets();
      best = Math.min(best, System.nanoTime() - start);
    }
    int onCycles = components.stream().mapToInt(Set::size).filter(size -> size > 1).sum();
    return new Recomputation(best, components.size(), onCycles);
  }

  private static void addEdges(
      Graph<Integer, DefaultEdge> graph, Integer[] vertices, Edges edges, int from, int to) {
    for (int i = from; i < to; i++) {
      graph.addEdge(vertices[edges.sources()[i]], vertices[edges.targets()[i]]);
    }
  }
}

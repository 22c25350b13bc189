package dev.cairn.benchmarks.closure;

import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.closure.IncrementalClosure;
import java.util.Optional;

/** An incremental algorithm, and what it is asked to report. */
record Contender(String name, ClosureAlgorithm algorithm, int watchedSources) {
  /** Times in nanoseconds; those of updates are means. */
  record Timing(long build, double insert, double delete, int updates, int verticesOnCycles) {
    double meanUpdate() {
      return (insert + delete) / 2;
    }
  }

  /** Builds and updates the graph, each within the limit; empty if the build does not end. */
  Optional<Timing> measure(Workload workload, long limitNanos) {
    System.gc();
    long start = System.nanoTime();
    IncrementalClosure closure = algorithm.create();
    int[] onCycles = {0};
    closure.listen(
        (source, target, appeared) -> onCycles[0] += source != target ? 0 : appeared ? 1 : -1);
    closure.watchCycles();
    if (!load(closure, workload.initial(), start + limitNanos)) {
      return Optional.empty();
    }
    int watched = Math.min(watchedSources, workload.vertices());
    for (int i = 0; i < watched; i++) {
      closure.watch(i * (workload.vertices() / watched));
    }
    long built = System.nanoTime();
    long inserting = 0;
    long now = built;
    int updates = 0;
    for (; updates < workload.added().size() && now - built < limitNanos; updates++) {
      closure.insertEdge(workload.added().sources()[updates], workload.added().targets()[updates]);
      inserting += System.nanoTime() - now;
      closure.deleteEdge(
          workload.initial().sources()[updates], workload.initial().targets()[updates]);
      now = System.nanoTime();
    }
    double insert = (double) inserting / updates;
    double delete = (double) (now - built - inserting) / updates;
    return Optional.of(new Timing(built - start, insert, delete, updates, onCycles[0]));
  }

  private boolean load(IncrementalClosure closure, Edges edges, long deadline) {
    if (algorithm == ClosureAlgorithm.INC_SCC) {
      closure.insertEdges(edges.sources(), edges.targets());
      return true;
    }
    // The others load edge by edge in any case, and this way they can be stopped.
    for (int i = 0; i < edges.size(); i++) {
      closure.insertEdge(edges.sources()[i], edges.targets()[i]);
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
    }
    return true;
  }
}

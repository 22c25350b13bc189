package dev.cairn.benchmarks.closure;

import java.util.Arrays;

/** A list of edges, in the form that a bulk load takes. */
record Edges(int[] sources, int[] targets) {
  static long pack(int source, int target) {
    return (long) source << 32 | target;
  }

  static Edges unpack(long[] packed) {
    return new Edges(
        Arrays.stream(packed).mapToInt(edge -> (int) (edge >>> 32)).toArray(),
        Arrays.stream(packed).mapToInt(edge -> (int) edge).toArray());
  }

  int size() {
    return sources.length;
  }
}

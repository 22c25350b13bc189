package dev.cairn.benchmarks.closure;

/** A graph and its updates. Update i inserts added edge i and then deletes initial edge i. */
record Workload(int vertices, Edges initial, Edges added) {
  static final int MOST_UPDATES = 10_000;
}

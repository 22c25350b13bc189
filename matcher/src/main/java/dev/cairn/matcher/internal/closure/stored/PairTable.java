package dev.cairn.matcher.internal.closure.stored;

import dev.cairn.matcher.internal.closure.graph.BitRows;
import dev.cairn.matcher.internal.closure.graph.SparseBits;

/** A set of pairs, indexed by source and by target. */
final class PairTable {
  private final BitRows bySource = new BitRows();
  private final BitRows byTarget = new BitRows();

  boolean contains(int source, int target) {
    return targets(source).contains(target);
  }

  SparseBits targets(int source) {
    return bySource.row(source);
  }

  SparseBits sources(int target) {
    return byTarget.row(target);
  }

  /** Adds the pair if it is absent, and removes it if it is present. */
  void flip(int source, int target) {
    targets(source).flip(target);
    sources(target).flip(source);
  }

  PairTable copy(int vertexCount) {
    PairTable copy = new PairTable();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      copy.targets(vertex).copyFrom(targets(vertex));
      copy.sources(vertex).copyFrom(sources(vertex));
    }
    return copy;
  }
}

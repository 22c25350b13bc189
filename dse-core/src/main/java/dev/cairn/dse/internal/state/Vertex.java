package dev.cairn.dse.internal.state;

import dev.cairn.matcher.internal.cell.Hashing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A created or interchangeable object. Its label sums up its class, its attributes and its links
 * with fixed objects; its edges lead to other vertices, one edge for each neighbour.
 */
final class Vertex {
  final int id;
  private final long salt;

  final Digest label = new Digest();
  boolean exists;

  Vertex[] neighbours = new Vertex[2];

  /** For each neighbour, a hash of all links with it as seen from here. */
  long[] edgeLabels = new long[2];

  int degree;

  /** A hash of the edges with the neighbours' ids in it. */
  private long edgeSum;

  // As of the last commit.
  @Nullable Component component;
  long committedSignature;
  boolean isTouched;

  /** Equal for two vertices of equal components if an isomorphism maps one to the other. */
  long orbit;

  /** Whether every automorphism of the component leaves it in place. */
  boolean isRigid;

  // Scratch space for coding its component.
  final Digest folded = new Digest();
  long visit;
  int liveDegree;
  boolean isLive;
  int place;

  Vertex(int id) {
    this.id = id;
    salt = Hashing.mix(id + 1L) | 1;
  }

  /** Changes whenever a fact about it does. Twins, which can swap places, have equal signatures. */
  long signature() {
    return label.low + edgeSum;
  }

  void changeEdge(Vertex neighbour, long labelChange) {
    int at = degree - 1;
    while (at >= 0 && neighbours[at] != neighbour) {
      at--;
    }
    if (at < 0) {
      if (degree == neighbours.length) {
        neighbours = Arrays.copyOf(neighbours, 2 * degree);
        edgeLabels = Arrays.copyOf(edgeLabels, 2 * degree);
      }
      at = degree++;
      neighbours[at] = neighbour;
      edgeLabels[at] = 0;
    } else {
      edgeSum -= edgeHash(at);
    }
    edgeLabels[at] += labelChange;
    if (edgeLabels[at] != 0) {
      edgeSum += edgeHash(at);
    } else {
      neighbours[at] = neighbours[--degree];
      edgeLabels[at] = edgeLabels[degree];
    }
  }

  long edgeHash(int at) {
    return edgeLabels[at] * neighbours[at].salt;
  }
}

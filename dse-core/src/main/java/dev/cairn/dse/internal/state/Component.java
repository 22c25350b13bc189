package dev.cairn.dse.internal.state;

/** A connected group of vertices, as it was at the last commit. */
final class Component {
  final long low;
  final long high;

  /** A hash of its vertices' ids and signatures. */
  final long fingerprint;

  long visit;

  Component(Digest code, long fingerprint) {
    this.low = code.low;
    this.high = code.high;
    this.fingerprint = fingerprint;
  }
}

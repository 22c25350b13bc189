package dev.cairn.matcher.closure;

import dev.cairn.matcher.internal.closure.ClosureEngine;
import dev.cairn.matcher.internal.closure.Subscription;

/** What all incremental algorithms share: argument checks, watching, and refusal of re-entry. */
final class LiveClosure extends CheckedReachability implements IncrementalClosure {
  private final ClosureEngine engine;
  private final Subscription subscription;
  private boolean watchesNewVertices;

  LiveClosure(ClosureEngine engine, Subscription subscription) {
    super(engine);
    this.engine = engine;
    this.subscription = subscription;
  }

  @Override
  public void insertEdge(int source, int target) {
    prepareChange(larger(source, target));
    engine.insertEdge(source, target);
  }

  @Override
  public void insertEdges(int[] sources, int[] targets) {
    prepareChange(largestVertex(sources, targets));
    engine.insertEdges(sources, targets);
  }

  @Override
  public void deleteEdge(int source, int target) {
    requireWritable();
    if (isKnown(larger(source, target))) {
      engine.deleteEdge(source, target);
    }
  }

  @Override
  public void listen(PairListener listener) {
    requireWritable();
    subscription.addSink(listener::changed);
  }

  @Override
  public void watch(int source) {
    prepareChange(checked(source));
    setWatched(source, true);
  }

  @Override
  public void unwatch(int source) {
    prepareChange(checked(source));
    setWatched(source, false);
  }

  @Override
  public void watchAll() {
    requireWritable();
    watchesNewVertices = true;
    watchFrom(0);
  }

  @Override
  public void watchCycles() {
    requireWritable();
    if (subscription.watchesCycles()) {
      return;
    }
    subscription.watchCycles();
    for (int vertex = 0; vertex < engine.vertexCount(); vertex++) {
      if (!subscription.watches(vertex) && engine.reaches(vertex, vertex)) {
        subscription.send(vertex, vertex, true);
      }
    }
  }

  @Override
  void requireReadable() {
    if (subscription.isSending()) {
      throw new IllegalStateException(
          "A listener of this closure is running or has thrown; listeners must not use the closure");
    }
  }

  private void requireWritable() {
    requireReadable();
    if (isEnumerating()) {
      throw new IllegalStateException(
          "The closure is being enumerated; collect the answers first, then change it");
    }
  }

  private void prepareChange(int largestVertex) {
    requireWritable();
    int known = engine.vertexCount();
    if (largestVertex >= known) {
      engine.growTo(largestVertex + 1);
      if (watchesNewVertices) {
        watchFrom(known);
      }
    }
  }

  private void watchFrom(int first) {
    for (int source = first; source < engine.vertexCount(); source++) {
      setWatched(source, true);
    }
  }

  private void setWatched(int source, boolean watched) {
    if (subscription.watches(source) == watched) {
      return;
    }
    subscription.setWatched(source, watched);
    engine.watchFlipped(source);
    engine.forEachReached(
        source,
        true,
        target -> {
          if (target != source || !subscription.watchesCycles()) {
            subscription.send(source, target, watched);
          }
        });
  }
}

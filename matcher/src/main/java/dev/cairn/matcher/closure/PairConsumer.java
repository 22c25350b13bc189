package dev.cairn.matcher.closure;

/** Receives pairs of vertices, on the thread that asked for them. */
@FunctionalInterface
public interface PairConsumer {
  /** Takes one pair. */
  void accept(int source, int target);
}

package dev.cairn.explore.internal.relaxed;

/** The steps from one state that wait in one queue. They are evaluated only when they are taken. */
final class Batch implements Comparable<Batch> {
  private final int node;
  private final int[] steps;
  private final int rank;
  private final double estimate;
  private int taken;

  /** The lower rank comes first, then the lower estimate, then the older node. */
  Batch(int node, int[] steps, int rank, double estimate) {
    this.node = node;
    this.steps = steps;
    this.rank = rank;
    this.estimate = estimate;
  }

  int node() {
    return node;
  }

  boolean isSpent() {
    return taken == steps.length;
  }

  int take() {
    return steps[taken++];
  }

  @Override
  public int compareTo(Batch other) {
    int order = Integer.compare(rank, other.rank);
    order = order != 0 ? order : Double.compare(estimate, other.estimate);
    return order != 0 ? order : Integer.compare(node, other.node);
  }
}

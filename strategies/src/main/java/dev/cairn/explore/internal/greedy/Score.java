package dev.cairn.explore.internal.greedy;

/** How good a state looks; less is better, by the heuristic first. */
record Score(double heuristic, double distance, int obstacles) implements Comparable<Score> {
  static final Score UNDEFINED = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
  static final Score GOAL = new Score(0, 0, 0);

  boolean isBetterThan(Score other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Score other) {
    int order = Double.compare(heuristic, other.heuristic);
    order = order != 0 ? order : Double.compare(distance, other.distance);
    return order != 0 ? order : Integer.compare(obstacles, other.obstacles);
  }
}

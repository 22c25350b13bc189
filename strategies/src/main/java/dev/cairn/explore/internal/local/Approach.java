package dev.cairn.explore.internal.local;

/** Walks towards the goals, guided by their distance and the problem's heuristic. */
public final class Approach {
  private static final double SHARE_OF_PATIENCE_UNTIL_DETOURS_ARE_FREE = 0.25;

  private final Walker walker;
  private final Neighbourhood neighbours;
  private final Acceptance acceptance;

  public Approach(Walker walker, Acceptance acceptance) {
    this.walker = walker;
    this.acceptance = acceptance;
    neighbours = new Neighbourhood(walker);
  }

  /**
   * Tells whether it reached a goal state. It gives up after so many moves that bring it no nearer
   * than it has been.
   */
  public boolean reachesGoals(long patience) {
    double here = walker.remoteness();
    double nearest = here;
    for (long idle = 0; !walker.meetsGoals(); idle++) {
      if (idle >= patience || !walker.goesOn()) {
        return false;
      }
      if (neighbours.propose()) {
        double there = walker.remoteness();
        if (there < here
            || takesDetour(there == here ? 0 : there - here, (double) idle / patience)) {
          here = walker.tidy() ? walker.remoteness() : there;
          idle = here < nearest ? 0 : idle;
          nearest = Math.min(nearest, here);
        } else {
          neighbours.reject();
        }
      }
    }
    return true;
  }

  /**
   * A step that brings the goals no nearer lengthens the plan, so it waits until direct ones are
   * scarce.
   */
  private boolean takesDetour(double rise, double patienceSpent) {
    return acceptance == Acceptance.ALWAYS
        || (walker.random().nextDouble(SHARE_OF_PATIENCE_UNTIL_DETOURS_ARE_FREE) < patienceSpent
            && acceptance.accepts(rise));
  }
}

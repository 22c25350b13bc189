package dev.cairn.explore.internal.simulation;

import java.io.Serializable;

/**
 * Where each run ends, whichever comes first.
 *
 * @param maxSteps {@link Long#MAX_VALUE} for no limit
 * @param until infinite for no limit
 */
public record Horizon(long maxSteps, double until) implements Serializable {
  /** Returns a horizon of steps alone. */
  public static Horizon ofSteps(long steps) {
    return new Horizon(steps, Double.POSITIVE_INFINITY);
  }
}

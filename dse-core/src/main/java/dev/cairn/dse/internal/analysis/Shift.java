package dev.cairn.dse.internal.analysis;

/**
 * What a step may do to a place.
 *
 * @param low the least net change of its marking; whole, or infinite
 * @param high the greatest
 * @param adds whether something may enter the place, even if something else leaves it
 * @param removes whether something may leave it
 */
public record Shift(double low, double high, boolean adds, boolean removes) {
  public static final double MANY = Double.POSITIVE_INFINITY;
  static final Shift NONE = between(0, 0);
  static final Shift ANY = between(-MANY, MANY);

  static Shift between(double low, double high) {
    return new Shift(low, high, high > 0, low < 0);
  }

  Shift then(Shift next) {
    return new Shift(low + next.low, high + next.high, adds || next.adds, removes || next.removes);
  }

  Shift or(Shift other) {
    return new Shift(
        Math.min(low, other.low),
        Math.max(high, other.high),
        adds || other.adds,
        removes || other.removes);
  }

  /** Returns the shift of any number of such steps, none included. */
  Shift repeated() {
    return new Shift(low < 0 ? -MANY : 0, high > 0 ? MANY : 0, adds, removes);
  }

  /** Returns the most that the step adds to the marking times a weight other than 0. */
  public double mostGain(long weight) {
    return (double) weight * (weight > 0 ? high : low);
  }
}

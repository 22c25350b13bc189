package dev.cairn.explore.internal.local;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * The Metropolis rule, with a temperature that needs no setting. It steers the share of the
 * worsening moves that are taken, which falls geometrically over the budget, whatever the scale of
 * the objective.
 */
final class Thermostat implements Acceptance {
  private static final double FIRST_SHARE = 0.1;
  private static final double LAST_SHARE = 0.002;
  private static final double GAIN = 0.05;

  /** The end of the budget takes no worsening move, to reach the bottom of its valley. */
  private static final double FREEZING_POINT = 0.97;

  /** Smaller rises, relative to the temperature, are rounding and must not steer it. */
  private static final double NEGLIGIBLE = 1e-9;

  private final DoubleSupplier progress;
  private final SplittableRandom random;

  /** The rise that is taken as often as the wanted share; 0 until a rise has been seen. */
  private double typicalRise;

  /** The progress goes from 0 to 1. */
  Thermostat(DoubleSupplier progress, SplittableRandom random) {
    this.progress = progress;
    this.random = random;
  }

  @Override
  public boolean accepts(double rise) {
    if (rise <= NEGLIGIBLE * typicalRise) {
      return true;
    }
    double cooled = progress.getAsDouble() / FREEZING_POINT;
    if (cooled >= 1 || Double.isInfinite(rise)) {
      return false;
    }
    // If the first rise was only rounding, steering would take long to make up for it.
    if (typicalRise < NEGLIGIBLE * rise) {
      typicalRise = rise;
    }
    // StrictMath gives the same walk in every JVM.
    double wanted = FIRST_SHARE * StrictMath.pow(LAST_SHARE / FIRST_SHARE, cooled);
    double chance = StrictMath.pow(wanted, rise / typicalRise);
    typicalRise *= 1 + GAIN * (wanted - chance);
    return random.nextDouble() < chance;
  }
}

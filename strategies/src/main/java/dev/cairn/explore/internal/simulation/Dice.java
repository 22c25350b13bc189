package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.problem.Delay;
import dev.cairn.matcher.internal.cell.Hashing;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** The random numbers of one run. They depend on the seed and the run's number alone. */
final class Dice {
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  Dice(long seed, int run) {
    random = RandomSource.XO_SHI_RO_256_PP.create(Hashing.combine(seed, run));
    exponential = ZigguratSampler.Exponential.of(random);
    gaussian = ZigguratSampler.NormalizedGaussian.of(random);
  }

  long nextLong() {
    return random.nextLong();
  }

  long below(long bound) {
    return random.nextLong(bound);
  }

  /** A rate of 0 means never. */
  double exponential(double rate) {
    return rate == 0 ? Double.POSITIVE_INFINITY : exponential.sample() / rate;
  }

  /** Draws a delay; the arguments must be valid. */
  double draw(Delay.Distribution distribution, double first, double second) {
    return switch (distribution) {
      case FIXED -> first;
      case EXPONENTIAL -> exponential(first);
      case UNIFORM -> first + (second - first) * random.nextDouble();
      case NORMAL -> nonNegativeNormal(first, second);
      case LOGNORMAL -> StrictMath.exp(first + second * gaussian.sample());
      case WEIBULL -> second * StrictMath.pow(exponential.sample(), 1 / first);
      case ERLANG -> AhrensDieterMarsagliaTsangGammaSampler.of(random, first, 1).sample() / second;
    };
  }

  private double nonNegativeNormal(double mean, double deviation) {
    double value;
    do {
      value = mean + deviation * gaussian.sample();
    } while (value < 0);
    return value;
  }
}

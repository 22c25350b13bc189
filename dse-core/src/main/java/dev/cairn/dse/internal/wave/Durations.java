package dev.cairn.dse.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Delay;
import dev.cairn.dse.internal.problem.DelayArguments;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.LiveFormula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.diagnostic.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** How long a wave is expected to take: the mean of the longest of its independent delays. */
public final class Durations {
  /** The mean is an integral, taken between so many quantiles of the longest delay. */
  private static final int STRETCHES = 60;

  private static final int PANELS_PER_STRETCH = 4;
  private static final int HALVINGS = 22;

  /** From so many phases on, an Erlang distribution is taken as the cube of a normal one. */
  private static final int MOST_PHASES_SUMMED = 500;

  private record Wait(Delay.Distribution distribution, double first, double second) {
    /** Returns the chance that it has ended by a positive time. */
    double endedBy(double time) {
      return switch (distribution) {
        case FIXED -> time >= first ? 1 : 0;
        case EXPONENTIAL -> -Math.expm1(-first * time);
        case UNIFORM -> time >= second ? 1 : time <= first ? 0 : (time - first) / (second - first);
        // A simulation draws again until the delay is not negative.
        case NORMAL -> 1 - normal(first - time, second) / normal(first, second);
        case LOGNORMAL -> normal(Math.log(time) - first, second);
        case WEIBULL -> -Math.expm1(-Math.pow(time / second, first));
        case ERLANG -> erlang(first, second * time);
      };
    }
  }

  private final Space space;
  private final Map<Integer, List<LiveFormula>> arguments = new HashMap<>();

  public Durations(Space space) {
    this.space = space;
  }

  /** Tells whether some rule has a delay. */
  public static boolean areKnown(ProblemDefinition problem) {
    return problem.rules().stream().anyMatch(rule -> rule.delay() != null);
  }

  /** Reads the delays in the present state. Returns NaN if one has invalid arguments. */
  public double of(List<Activation> wave) {
    Map<Wait, Integer> waits = new LinkedHashMap<>();
    for (Activation step : wave) {
      Delay delay = space.problem().rules().get(step.rule()).delay();
      if (delay != null) {
        double[] values = valuesOf(delay, step);
        if (!DelayArguments.areValid(delay.distribution(), values[0], values[1])) {
          return Double.NaN;
        }
        waits.merge(new Wait(delay.distribution(), values[0], values[1]), 1, Integer::sum);
      }
    }
    return meanOfLongest(waits);
  }

  private double[] valuesOf(Delay delay, Activation step) {
    List<LiveFormula> formulas =
        arguments.computeIfAbsent(
            step.rule(),
            unused ->
                delay.arguments().stream()
                    .map(argument -> new Formula("the delay", argument, delay.position()))
                    .map(formula -> new LiveFormula(formula, space.network()))
                    .toList());
    try {
      return Arrays.copyOf(
          formulas.stream().mapToDouble(formula -> formula.number(step.arguments())).toArray(), 2);
    } catch (InputException undefined) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }

  private static double meanOfLongest(Map<Wait, Integer> waits) {
    double least = 0;
    for (Wait wait : waits.keySet()) {
      least =
          wait.distribution() == Delay.Distribution.FIXED ? Math.max(least, wait.first()) : least;
    }
    if (waits.keySet().stream().allMatch(wait -> wait.distribution() == Delay.Distribution.FIXED)) {
      return least;
    }
    DoubleUnaryOperator running =
        time -> {
          double ended = 1;
          for (Map.Entry<Wait, Integer> alike : waits.entrySet()) {
            ended *= Math.pow(alike.getKey().endedBy(time), alike.getValue());
          }
          return 1 - ended;
        };
    double mean = least;
    double from = least;
    for (int stretch = 0; stretch <= STRETCHES; stretch++) {
      // The chances are even in their log odds, from all but certain down to 1e-13.
      double to = timeAt(running, 1 / (1 + Math.exp(stretch - STRETCHES / 2.0)), from);
      if (Double.isInfinite(to)) {
        return to;
      }
      double width = (to - from) / PANELS_PER_STRETCH;
      for (int panel = 0; panel < PANELS_PER_STRETCH && width > 0; panel++) {
        double middle = from + (panel + 0.5) * width;
        double offset = width / Math.sqrt(12);
        mean +=
            width
                * (running.applyAsDouble(middle - offset) + running.applyAsDouble(middle + offset))
                / 2;
      }
      from = to;
    }
    return new BigDecimal(mean).round(new MathContext(5)).doubleValue();
  }

  /** Returns the time from which the chance that some step still runs is at most the given one. */
  private static double timeAt(DoubleUnaryOperator running, double chance, double earliest) {
    double low = earliest;
    double high = Math.max(1e-12, 2 * earliest);
    while (Double.isFinite(high) && running.applyAsDouble(high) > chance) {
      low = high;
      high *= 2;
    }
    for (int i = 0; i < HALVINGS && Double.isFinite(high); i++) {
      double middle = (low + high) / 2;
      if (running.applyAsDouble(middle) > chance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Returns the chance that a normal value with mean 0 is at most the given one. */
  private static double normal(double value, double deviation) {
    double z = deviation == 0 ? (value >= 0 ? 9 : -9) : value / deviation;
    if (Math.abs(z) > 8) {
      return z > 0 ? 1 : 0;
    }
    double sum = z;
    double term = z;
    for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
      term *= z * z / odd;
      sum += term;
    }
    return Math.max(0, Math.min(1, 0.5 + sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI)));
  }

  /** Returns the chance of at least so many events, where the given number is expected. */
  private static double erlang(double phases, double expected) {
    if (phases > MOST_PHASES_SUMMED) {
      return normal(
          Math.cbrt(expected / phases) - 1 + 1 / (9 * phases), Math.sqrt(1 / (9 * phases)));
    }
    double fewer = 0;
    double logTerm = -expected;
    for (int events = 0; events < phases; events++) {
      fewer += Math.exp(logTerm);
      logTerm += Math.log(expected / (events + 1));
    }
    return Math.max(0, 1 - fewer);
  }
}

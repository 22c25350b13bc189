package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Delay;
import dev.cairn.dse.internal.problem.DelayArguments;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.LiveFormula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The delay of one rule, with its arguments read from the current state and checked. */
final class LiveDelay {
  private final int rule;
  private final Space space;
  private final Delay delay;
  private final LiveFormula[] formulas;
  private final double[] values = new double[2];

  LiveDelay(int rule, Space space) {
    this.rule = rule;
    this.space = space;
    RuleDefinition definition = space.problem().rules().get(rule);
    delay =
        definition.delay() != null
            ? definition.delay()
            : new Delay(
                Delay.Distribution.FIXED,
                List.of(new Expr.Literal(0.0, Type.DOUBLE)),
                definition.position());
    formulas =
        delay.arguments().stream()
            .map(
                argument ->
                    new Formula("the delay of " + definition.name(), argument, delay.position()))
            .map(formula -> new LiveFormula(formula, space.network()))
            .toArray(LiveFormula[]::new);
  }

  /** Returns the rate if the delay is exponential with a valid rate that reads nothing. */
  OptionalDouble constantRate() {
    if (delay.distribution() != Delay.Distribution.EXPONENTIAL
        || Exprs.walk(delay.arguments().get(0))
            .anyMatch(part -> part instanceof Expr.Slot || part instanceof Expr.Query)) {
      return OptionalDouble.empty();
    }
    values[0] = formulas[0].number();
    return isValid(values[0], 0) ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
  }

  double draw(long[] arguments, Dice dice) {
    for (int i = 0; i < formulas.length; i++) {
      values[i] = formulas[i].number(arguments);
    }
    if (!isValid(values[0], values[1])) {
      throw new InputException(
          delay.position(),
          space.describe(new Activation(rule, arguments))
              + " has the delay "
              + delay.distribution().name().toLowerCase(Locale.ROOT)
              + Arrays.stream(values, 0, formulas.length)
                  .mapToObj(Double::toString)
                  .collect(Collectors.joining(", ", "(", ")"))
              + "; it needs finite arguments with "
              + demand());
    }
    return dice.draw(delay.distribution(), values[0], values[1]);
  }

  private boolean isValid(double first, double second) {
    return DelayArguments.areValid(delay.distribution(), first, second);
  }

  private String demand() {
    return switch (delay.distribution()) {
      case FIXED -> "time >= 0, in fixed(time)";
      case EXPONENTIAL -> "rate >= 0, in exponential(rate)";
      case UNIFORM -> "0 <= low <= high, in uniform(low, high)";
      case NORMAL -> "mean >= 0 and deviation >= 0, in normal(mean, deviation)";
      case LOGNORMAL -> "sigma >= 0, in lognormal(mu, sigma)";
      case WEIBULL -> "shape > 0 and scale > 0, in weibull(shape, scale)";
      case ERLANG -> "a whole k >= 1 and rate > 0, in erlang(k, rate)";
    };
  }
}

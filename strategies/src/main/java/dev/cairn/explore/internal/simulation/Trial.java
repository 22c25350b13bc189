package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.result.Simulation;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** One stochastic run, on a space of its own. */
public final class Trial {
  /** Without a limit on steps, so many at one instant are taken for an endless loop. */
  private static final int MOST_STEPS_AT_ONCE = 5_000_000;

  /** All that a finished run leaves. It holds nothing of the space. */
  public record Report(Simulation.Replication summary, Series series, List<String> warnings) {}

  private final Space space;
  private final Horizon horizon;
  private final Clock clock;
  private final Probes probes;
  private final Schedule[] schedules;
  private final long[] firings;
  private long steps;
  private long stepsAtOnce;

  /** Runs of different numbers have independent random numbers. */
  public Trial(Space space, Horizon horizon, long seed, int number) {
    this.space = space;
    this.horizon = horizon;
    clock = new Clock(new Dice(seed, number));
    probes = new Probes(space);
    schedules = new Schedule[space.problem().rules().size()];
    Arrays.setAll(schedules, rule -> Schedule.of(rule, space, clock));
    firings = new long[schedules.length];
  }

  /**
   * Runs to the end, once. Returns nothing if the condition, asked before each step, fails first.
   */
  public Optional<Report> run(BooleanSupplier mayGoOn) {
    requireValidInput();
    updateSchedules();
    while (mayGoOn.getAsBoolean()) {
      Timer timer = clock.earliest();
      if (steps == horizon.maxSteps()) {
        return Optional.of(report(Simulation.Ending.MAX_STEPS));
      }
      if (timer == null || timer.due > horizon.until()) {
        if (Double.isFinite(horizon.until())) {
          probes.readIfLasting(horizon.until());
          probes.record(horizon.until());
        }
        return Optional.of(
            report(timer == null ? Simulation.Ending.DEADLOCK : Simulation.Ending.UNTIL));
      }
      clock.advanceTo(timer);
      Activation activation = timer.expire();
      if (activation != null && tryStep(activation)) {
        timer.fired();
        updateSchedules();
      } else {
        timer.refused();
      }
    }
    return Optional.empty();
  }

  private void requireValidInput() {
    int broken = space.judge().brokenConstraint();
    if (broken != Judge.NONE_BROKEN) {
      Formula constraint = space.problem().constraints().get(broken);
      throw new InputException(
          constraint.position(),
          "the input model breaks constraint '"
              + constraint.name()
              + "', so no run can start; mend the model or the constraint");
    }
  }

  /** Fires the activation, unless that breaks a constraint. */
  private boolean tryStep(Activation activation) {
    probes.readIfLasting(clock.now());
    space.fire(activation);
    if (space.judge().brokenConstraint() != Judge.NONE_BROKEN) {
      space.undo();
      return false;
    }
    space.forget();
    steps++;
    firings[activation.rule()]++;
    stepsAtOnce = clock.now() > probes.recordedUntil() ? 1 : stepsAtOnce + 1;
    if (stepsAtOnce > MOST_STEPS_AT_ONCE && horizon.maxSteps() == Long.MAX_VALUE) {
      throw standstill(space.problem().rules().get(activation.rule()));
    }
    probes.record(clock.now());
    if (!space.hasUsesLeft(activation.rule())) {
      schedules[activation.rule()].cancel();
    }
    return true;
  }

  private void updateSchedules() {
    for (int rule = 0; rule < schedules.length; rule++) {
      if (space.hasUsesLeft(rule)) {
        schedules[rule].update();
      }
    }
  }

  private InputException standstill(RuleDefinition rule) {
    return new InputException(
        rule.position(),
        "time stands still at "
            + clock.now()
            + " after "
            + MOST_STEPS_AT_ONCE
            + " steps, the last by rule '"
            + rule.name()
            + "'; give it a delay, or limit the steps");
  }

  private Report report(Simulation.Ending ending) {
    Map<String, Long> byRule = new LinkedHashMap<>();
    for (int rule = 0; rule < firings.length; rule++) {
      byRule.merge(space.problem().rules().get(rule).name(), firings[rule], Long::sum);
    }
    return new Report(
        new Simulation.Replication(
            ending, probes.recordedUntil(), probes.averages(), Collections.unmodifiableMap(byRule)),
        probes.series(),
        space.network().warnings());
  }
}

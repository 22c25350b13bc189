package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.space.Space;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Keeps the timers of one rule in step with its activations. */
interface Schedule {
  /**
   * Catches up with the state. It must be called after every step, before the next can give the id
   * of a deleted object to a new one.
   */
  void update();

  /** Stops all timers, for good. */
  void cancel();

  static Schedule of(int rule, Space space, Clock clock) {
    LiveDelay delay = new LiveDelay(rule, space);
    Supplier<Schedule> oneEach = () -> new OwnTimers(rule, space, delay, clock);
    boolean isCrossProduct =
        space.matches(rule).alternatives().stream()
            .anyMatch(product -> product.factors().size() > 1);
    OptionalDouble rate = isCrossProduct ? delay.constantRate() : OptionalDouble.empty();
    return rate.isPresent()
        ? new SharedTimer(
            space.problem().rules().get(rule).priority(),
            space.matches(rule),
            rate.getAsDouble(),
            clock,
            oneEach)
        : oneEach.get();
  }
}

package dev.cairn.explore.internal.auto;

import dev.cairn.explore.internal.run.Search;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;

/**
 * One row of a table of {@link Auto}: a search, when it runs, and for how long.
 *
 * @param strategy the name that the result gives if this search has the last word
 * @param steps the most steps that it may take, asked when it starts
 * @param end from the share of the run's limits that is spent when it starts, the one at which it
 *     stops
 * @param givesUp from the share that it has spent itself, whether it should stop early
 */
record Phase(
    String strategy,
    Search search,
    BooleanSupplier applies,
    LongSupplier steps,
    DoubleUnaryOperator end,
    DoublePredicate givesUp) {
  static Phase of(String strategy, Search search) {
    return new Phase(
        strategy, search, () -> true, () -> Long.MAX_VALUE, spent -> 1, spent -> false);
  }

  Phase when(BooleanSupplier condition) {
    return new Phase(
        strategy,
        search,
        () -> applies.getAsBoolean() && condition.getAsBoolean(),
        steps,
        end,
        givesUp);
  }

  Phase forSteps(LongSupplier most) {
    return new Phase(strategy, search, applies, most, end, givesUp);
  }

  Phase until(double share) {
    return new Phase(strategy, search, applies, steps, spent -> share, givesUp);
  }

  /** Gives it a share of what is left of the limits. */
  Phase forShare(double share) {
    return new Phase(
        strategy, search, applies, steps, spent -> spent + share * (1 - spent), givesUp);
  }

  Phase givingUp(DoublePredicate condition) {
    return new Phase(strategy, search, applies, steps, end, condition);
  }
}

package dev.cairn.explore.internal.auto;

import dev.cairn.explore.internal.run.Search;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * One row of the table of {@link Auto}: a search, when it runs, and for how long.
 *
 * @param strategy the name that the result gives if this search has the last word
 * @param steps the most steps that it may take, asked when it starts
 * @param end the share of the run's limits at which it must stop
 */
record Phase(
    String strategy, Search search, BooleanSupplier applies, LongSupplier steps, double end) {
  static Phase of(String strategy, Search search) {
    return new Phase(strategy, search, () -> true, () -> Long.MAX_VALUE, 1);
  }

  Phase when(BooleanSupplier condition) {
    return new Phase(strategy, search, condition, steps, end);
  }

  Phase forSteps(LongSupplier most) {
    return new Phase(strategy, search, applies, most, end);
  }

  Phase until(double share) {
    return new Phase(strategy, search, applies, steps, share);
  }
}

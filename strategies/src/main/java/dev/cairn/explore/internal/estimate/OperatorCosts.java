package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.ground.RelaxedTask;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.matcher.internal.cell.Cells;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;

/**
 * The least costs of a task's operators, as whole numbers of a unit, rounded down.
 *
 * @param unit a power of ten
 */
record OperatorCosts(int[] units, BigDecimal unit) {
  /** The dearest step has at most this many units, so that sums of thousands stay within an int. */
  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(100_000);

  static OperatorCosts of(RelaxedTask task, Space space) {
    StepCosts prices = new StepCosts(space);
    BigDecimal[] costs = new BigDecimal[task.operators()];
    Arrays.setAll(
        costs,
        operator ->
            task.stepOf(operator) == RelaxedTask.NO_STEP
                ? BigDecimal.ZERO
                : prices.leastOf(remedyOf(task.steps().get(task.stepOf(operator)), space)));
    BigDecimal dearest =
        Arrays.stream(costs).max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
    int digits =
        Arrays.stream(costs).allMatch(cost -> cost.scale() <= 0)
            ? 0
            : MOST_UNITS.precision() - dearest.precision() + dearest.scale();
    while (dearest.scaleByPowerOfTen(digits).compareTo(MOST_UNITS) > 0) {
      digits--;
    }
    int scale = digits;
    return new OperatorCosts(
        Arrays.stream(costs).mapToInt(cost -> cost.scaleByPowerOfTen(scale).intValue()).toArray(),
        BigDecimal.ONE.scaleByPowerOfTen(-scale));
  }

  /** A stand-in is no object whose cost could be asked. */
  private static Remedy remedyOf(Activation step, Space space) {
    return new Remedy(
        step.rule(),
        Arrays.stream(step.arguments())
            .map(cell -> Cells.isObject(cell) && cell >= space.inputObjects() ? Cells.NONE : cell)
            .toArray());
  }
}

package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.clause.Comparison;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What steps cost at least, in any state, as exact numbers. */
final class StepCosts {
  static final MathContext DOWNWARDS =
      new MathContext(MathContext.DECIMAL128.getPrecision(), RoundingMode.FLOOR);

  private record Price(Evaluator amount, List<Integer> parameters) {}

  private final Values values;
  private final List<Optional<Price>> prices = new ArrayList<>();
  private final boolean areWhole;

  StepCosts(Space space) {
    values = space.network().values();
    for (RuleDefinition rule : space.problem().rules()) {
      prices.add(
          Optional.of(rule.cost())
              .filter(space.analysis()::isConstant)
              .map(cost -> new Price(Clauses.of(space).compile(cost), Checks.variablesOf(cost))));
    }
    areWhole =
        space.problem().rules().stream().allMatch(rule -> Comparison.isWhole(rule.cost().type()));
  }

  /** Gives 0 if the cost can change, or depends on a free parameter. */
  BigDecimal leastOf(Remedy remedy) {
    Object cost =
        prices
            .get(remedy.rule())
            .filter(price -> price.parameters().stream().allMatch(remedy::binds))
            .map(price -> values.decode(price.amount().evaluate(remedy.arguments())))
            .orElse(null);
    if (cost instanceof Integer || cost instanceof Long) {
      return BigDecimal.valueOf(Math.max(0, ((Number) cost).longValue()));
    }
    return cost instanceof Number number
            && number.doubleValue() > 0
            && Double.isFinite(number.doubleValue())
        ? new BigDecimal(number.doubleValue())
        : BigDecimal.ZERO;
  }

  /** Returns the greatest double that no plan of at least this cost is below. */
  double asBound(BigDecimal cost) {
    return roundedDown(areWhole ? cost.setScale(0, RoundingMode.CEILING) : cost);
  }

  static double roundedDown(BigDecimal exact) {
    double near = Math.min(exact.doubleValue(), Double.MAX_VALUE);
    return new BigDecimal(near).compareTo(exact) > 0 ? Math.nextDown(near) : near;
  }
}

package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;

/**
 * A number to make as small or as large as possible.
 *
 * @param isTotalCost whether it is the cost of the plan, and not the formula's value in the final
 *     state
 */
public record Objective(Formula formula, boolean maximize, boolean isTotalCost) {
  /** An objective of the final state. */
  public Objective(Formula formula, boolean maximize) {
    this(formula, maximize, false);
  }

  /** Returns the objective to pay as little as possible for the steps. */
  public static Objective totalCost(String name, Position position) {
    return new Objective(new Formula(name, new Expr.Literal(0, Type.INT), position), false, true);
  }
}

package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Facts about a problem's rules that searches plan with. */
public final class Rules {
  private Rules() {}

  public static int[] inDeclaredOrder(ProblemDefinition problem) {
    return IntStream.range(0, problem.rules().size()).toArray();
  }

  /** Lower numbers first; equal ones in the order of declaration. */
  public static int[] byPriority(ProblemDefinition problem) {
    return IntStream.range(0, problem.rules().size())
        .boxed()
        .sorted(Comparator.comparingInt(rule -> problem.rules().get(rule).priority()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns a cost that no step is below. */
  public static double leastCost(ProblemDefinition problem) {
    return problem.rules().stream().mapToDouble(Rules::leastCost).min().orElse(0);
  }

  /** Returns the rule's cost if that is a constant, and otherwise 0. */
  public static double leastCost(RuleDefinition rule) {
    return rule.cost() instanceof Expr.Literal literal && literal.value() instanceof Number cost
        ? Math.min(Costs.HIGHEST, Math.max(0, cost.doubleValue()))
        : 0;
  }
}

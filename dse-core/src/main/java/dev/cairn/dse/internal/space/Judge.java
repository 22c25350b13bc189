package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.engine.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates a problem's constraints, goals, heuristic and objectives on the current state. */
public final class Judge {
  /** The result of {@link #brokenConstraint} in a valid state. */
  public static final int NONE_BROKEN = -1;

  private final LiveFormula[] constraints;
  private final LiveFormula[] goals;
  private final List<Objective> declared;
  private final LiveFormula[] objectives;
  private final @Nullable LiveFormula heuristic;

  Judge(ProblemDefinition problem, Network network) {
    constraints = compile(problem.constraints(), network);
    goals = compile(problem.goals(), network);
    declared = problem.objectives();
    objectives = compile(declared.stream().map(Objective::formula).toList(), network);
    heuristic = problem.heuristic() == null ? null : new LiveFormula(problem.heuristic(), network);
  }

  private static LiveFormula[] compile(List<Formula> formulas, Network network) {
    return formulas.stream()
        .map(formula -> new LiveFormula(formula, network))
        .toArray(LiveFormula[]::new);
  }

  /** Returns the place of the first constraint that does not hold. Later ones are not evaluated. */
  public int brokenConstraint() {
    for (int i = 0; i < constraints.length; i++) {
      if (!constraints[i].holds()) {
        return i;
      }
    }
    return NONE_BROKEN;
  }

  public boolean meetsGoals() {
    for (LiveFormula goal : goals) {
      if (!goal.holds()) {
        return false;
      }
    }
    return true;
  }

  public List<Formula> brokenConstraints() {
    return failing(constraints);
  }

  public List<Formula> unmetGoals() {
    return failing(goals);
  }

  /** Returns the author's lower bound on the cost still to pay, or 0 if there is none. */
  public double heuristic() {
    double estimate = heuristic == null ? 0 : Math.max(0, heuristic.number());
    return Double.isInfinite(estimate) ? estimate : Math.min(estimate, Costs.HIGHEST);
  }

  /** Returns the values of the objectives, as declared, for a plan of this cost. */
  public double[] objectives(double cost) {
    double[] values = new double[objectives.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = declared.get(i).isTotalCost() ? cost : objectives[i].number();
    }
    return values;
  }

  /** Returns, by their places, the objectives whose values a double may not hold. */
  public Map<Integer, BigDecimal> wideObjectives() {
    Map<Integer, BigDecimal> values = new HashMap<>();
    for (int i = 0; i < objectives.length; i++) {
      BigDecimal value = declared.get(i).isTotalCost() ? null : objectives[i].wideNumber();
      if (value != null) {
        values.put(i, value);
      }
    }
    return values;
  }

  /** Like {@link #namedObjectives}, with a BigDecimal where a double may not hold the value. */
  public Map<String, Number> exactObjectives(double cost) {
    Map<String, Number> values = new LinkedHashMap<>(namedObjectives(cost));
    wideObjectives()
        .forEach((place, value) -> values.put(objectives[place].formula().name(), value));
    return Collections.unmodifiableMap(values);
  }

  /** Returns the values of the objectives by name, in the order of declaration. */
  public Map<String, Double> namedObjectives(double cost) {
    Map<String, Double> values = new LinkedHashMap<>();
    double[] numbers = objectives(cost);
    for (int i = 0; i < numbers.length; i++) {
      values.put(objectives[i].formula().name(), numbers[i]);
    }
    return Collections.unmodifiableMap(values);
  }

  /** A formula may rely on those before it, so after a failure it need not have a value. */
  private static List<Formula> failing(LiveFormula[] formulas) {
    List<Formula> failing = new ArrayList<>();
    for (LiveFormula formula : formulas) {
      try {
        if (!formula.holds()) {
          failing.add(formula.formula());
        }
      } catch (InputException undefined) {
        if (failing.isEmpty()) {
          throw undefined;
        }
      }
    }
    return List.copyOf(failing);
  }
}

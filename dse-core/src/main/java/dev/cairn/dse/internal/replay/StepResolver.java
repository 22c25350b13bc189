package dev.cairn.dse.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the activation that a step of a plan names. */
final class StepResolver {
  private final Space space;
  private final Step step;
  private final int number;

  StepResolver(Space space, Step step, int number) {
    this.space = space;
    this.step = step;
    this.number = number;
  }

  /** Returns an activation whose precondition holds. */
  Activation resolve() {
    List<String> rules = space.problem().rules().stream().map(RuleDefinition::name).toList();
    int rule = rules.indexOf(step.rule());
    if (rule < 0) {
      throw refusal(
          "the problem has no rule '"
              + step.rule()
              + "', only "
              + String.join(", ", rules)
              + "; was the plan made for another problem?");
    }
    List<Parameter> parameters = space.problem().rules().get(rule).precondition().parameters();
    List<String> expected = parameters.stream().map(Parameter::name).toList();
    if (!step.arguments().keySet().equals(Set.copyOf(expected))) {
      throw refusal(
          "the rule takes the arguments " + expected + "; was the plan made for another problem?");
    }
    long[] cells =
        parameters.stream()
            .mapToLong(parameter -> guess(parameter.type(), argument(parameter)))
            .toArray();
    if (space.matches(rule).contains(cells)) {
      return new Activation(rule, cells);
    }
    List<Activation> enabled = new ArrayList<>();
    if (!parameters.stream().allMatch(parameter -> parameter.type() instanceof Type.Model)) {
      space.matches(rule).collect(enabled);
    }
    return enabled.stream()
        .filter(activation -> readsAs(activation, parameters, cells))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    "the rule's pattern does not match these arguments; the model is not the one that the plan was made for, so plan again"));
  }

  /** Exact for objects and the common data types. Others are found by how they read. */
  private long guess(Type type, Object argument) {
    Values values = space.network().values();
    if (type instanceof Type.Model) {
      long object = space.names().find(argument.toString());
      if (object == Cells.NONE) {
        throw refusal(
            "the model has no object '"
                + argument
                + "'; was the plan made for another model? Give the model that it was made for, or plan again");
      }
      return object;
    }
    return values.encodeData(argument);
  }

  private boolean readsAs(Activation activation, List<Parameter> parameters, long[] guesses) {
    for (int i = 0; i < guesses.length; i++) {
      long cell = activation.arguments()[i];
      if (parameters.get(i).type() instanceof Type.Model
          ? cell != guesses[i]
          : !same(space.names().plain(cell), argument(parameters.get(i)))) {
        return false;
      }
    }
    return true;
  }

  /** JSON does not keep the class of a number. */
  private static boolean same(Object one, Object other) {
    return (one instanceof Number && other instanceof Number)
        ? new BigDecimal(one.toString()).compareTo(new BigDecimal(other.toString())) == 0
        : one.equals(other);
  }

  private Object argument(Parameter parameter) {
    return requireNonNull(step.arguments().get(parameter.name()));
  }

  private PlanException refusal(String reason) {
    return refusal(step, number, reason);
  }

  static PlanException refusal(Step step, int number, String reason) {
    return new PlanException(
        number, "step " + number + ", " + step + ", cannot be taken: " + reason);
  }
}

package dev.cairn.matcher.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A body in normal form: no equalities, no redundant type tests, and constants as variables that
 * are bound from the start.
 *
 * @param head the variable of each output column
 */
public record Conjunction(List<Integer> head, List<Atom> atoms, Map<Integer, Object> constants) {
  /** Is always the constant true. */
  public static final int TRUE = 0;

  /** Is always the constant false. */
  public static final int FALSE = 1;

  /** Returns a bound on the numbers of the variables. */
  public int variableCount() {
    return 1
        + Stream.of(
                head.stream(),
                constants.keySet().stream(),
                atoms.stream().flatMap(atom -> atom.variables().stream()))
            .flatMapToInt(variables -> variables.mapToInt(Integer::intValue))
            .max()
            .orElse(FALSE);
  }

  /** Shows an atom in a printed plan, where the parameters are p1, p2 and so on. */
  public String describe(Atom atom) {
    if (atom instanceof Atom.Unwind unwind) {
      return nameOf(unwind.element()) + " in " + nameOf(unwind.collection());
    } else if (atom instanceof Atom.Derive step) {
      String call = step.operation() + namesOf(step.inputs());
      return switch (step.result()) {
        case TRUE -> call;
        case FALSE -> "not " + call;
        default -> nameOf(step.result()) + " = " + call;
      };
    }
    return atom.source() + namesOf(atom.variables());
  }

  private String namesOf(List<Integer> variables) {
    return variables.stream().map(this::nameOf).collect(Collectors.joining(", ", "(", ")"));
  }

  private String nameOf(int variable) {
    if (constants.containsKey(variable)) {
      return String.valueOf(constants.get(variable));
    } else if (head.contains(variable)) {
      return "p" + (head.indexOf(variable) + 1);
    }
    return variable == Atom.UNUSED ? "_" : "v" + variable;
  }
}

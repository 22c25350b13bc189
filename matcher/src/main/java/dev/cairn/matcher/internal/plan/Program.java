package dev.cairn.matcher.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Steps over a frame whose first slots are given. Slots are numbered by first use, so two programs
 * that do the same are equal whatever their variables were called.
 *
 * @param steps over slots; a step whose result slot is given, constant or already set tests it
 * @param outputs the slots that hold the results
 */
public record Program(
    int givenSlots,
    int frameSize,
    Map<Integer, Object> constants,
    List<Atom.Derive> steps,
    List<Integer> outputs) {
  /** Numbers the variables of the steps and outputs as slots, the given ones first. */
  public static Program of(
      List<Integer> given,
      List<Atom.Derive> steps,
      List<Integer> outputs,
      Map<Integer, Object> constants) {
    List<Integer> slots = new ArrayList<>(given);
    UnaryOperator<Integer> slotOf =
        variable -> {
          if (!slots.contains(variable)) {
            slots.add(variable);
          }
          return slots.indexOf(variable);
        };
    List<Atom.Derive> numbered = new ArrayList<>();
    for (Atom.Derive step : steps) {
      numbered.add(
          new Atom.Derive(
              step.operation(),
              step.inputs().stream().map(slotOf).toList(),
              slotOf.apply(step.result()),
              step.nullable()));
    }
    List<Integer> outputSlots = outputs.stream().map(slotOf).toList();
    Map<Integer, Object> constantSlots = new TreeMap<>();
    for (int slot = given.size(); slot < slots.size(); slot++) {
      Object constant = constants.get(slots.get(slot));
      if (constant != null) {
        constantSlots.put(slot, constant);
      }
    }
    return new Program(given.size(), slots.size(), constantSlots, numbered, outputSlots);
  }

  /** Keeps some columns of a row. */
  public static Program projection(int width, List<Integer> columns) {
    return new Program(width, width, Map.of(), List.of(), columns);
  }

  /** Tells whether the program gives every row back as it is. */
  public boolean isIdentity() {
    return steps.isEmpty() && outputs.equals(IntStream.range(0, givenSlots).boxed().toList());
  }
}

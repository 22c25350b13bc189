package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.runtime.Ints;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * A sieve's program, reordered to start with the test that is cheapest to keep current. A row that
 * fails it need not run again when the answer to a later step changes, which may concern all the
 * rows around a hub.
 *
 * @param steps how many steps lead up to that test, with the test
 */
record Gate(Program program, int steps) {
  /** The spread of a slot is how many rows, on average, have the same object in it. */
  static Gate of(Program program, Routes routes, IntToDoubleFunction spread) {
    List<Atom.Derive> steps = program.steps();
    Set<Integer> set = new HashSet<>(program.constants().keySet());
    set.addAll(Ints.upTo(program.givenSlots()));
    Map<Integer, BitSet> needsOfSlot = new HashMap<>();
    BitSet best = new BitSet();
    best.set(0, steps.size());
    double leastCost = Double.POSITIVE_INFINITY;
    for (int i = 0; i < steps.size(); i++) {
      BitSet needs = new BitSet();
      needs.set(i);
      for (int slot : steps.get(i).variables()) {
        needs.or(needsOfSlot.getOrDefault(slot, needs));
      }
      if (set.add(steps.get(i).result())) {
        needsOfSlot.put(steps.get(i).result(), needs);
      } else if (mayGoFirst(needs, steps)) {
        double cost =
            routes.watches().stream()
                .filter(watch -> needs.get(watch.step()))
                .mapToDouble(watch -> spread.applyAsDouble(watch.slot()))
                .sum();
        best = cost < leastCost ? needs : best;
        leastCost = Math.min(leastCost, cost);
      }
    }
    return new Gate(withFirst(best, program), best.cardinality());
  }

  boolean isLastStep() {
    return steps == program.steps().size();
  }

  /** An expression may rely on the tests before it, and would warn if it ran without them. */
  private static boolean mayGoFirst(BitSet chosen, List<Atom.Derive> steps) {
    return chosen.stream()
        .skip(chosen.nextClearBit(0))
        .noneMatch(i -> steps.get(i).operation() instanceof Operation.Computation);
  }

  private static Program withFirst(BitSet chosen, Program program) {
    List<Atom.Derive> reordered =
        Ints.upTo(program.steps().size()).stream()
            .sorted(Comparator.comparing(i -> !chosen.get(i)))
            .map(program.steps()::get)
            .toList();
    return new Program(
        program.givenSlots(),
        program.frameSize(),
        program.constants(),
        reordered,
        program.outputs());
  }
}

package dev.cairn.explore.internal.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the atoms and the operators of a relaxed task. */
final class Operators {
  static final int TRUE = RelaxedTask.TRUE;

  /** The atoms of a condition of one operator weigh like so many rows of a join. */
  private static final int WORK_PER_CONDITION = 10;

  /**
   * With all its conditions, it makes its effects hold.
   *
   * @param step {@link RelaxedTask#NO_STEP} if it only derives
   */
  record Operator(int[] conditions, IntList effects, int step) {}

  private final Reach reach;
  private final List<Operator> all = new ArrayList<>();
  private int atoms = TRUE + 1;

  Operators(Reach reach) {
    this.reach = reach;
  }

  List<Operator> list() {
    return all;
  }

  int atoms() {
    return atoms;
  }

  int newAtom() {
    return atoms++;
  }

  Operator add(IntList conditions, int step) {
    reach.spend(WORK_PER_CONDITION * (1L + conditions.size()));
    int[] sorted = conditions.toIntArray();
    Arrays.sort(sorted);
    int kept = 0;
    for (int atom : sorted) {
      if (atom != TRUE && (kept == 0 || sorted[kept - 1] != atom)) {
        sorted[kept++] = atom;
      }
    }
    Operator operator =
        new Operator(
            kept == 0 ? new int[] {TRUE} : Arrays.copyOf(sorted, kept), new IntArrayList(), step);
    all.add(operator);
    return operator;
  }

  void derive(IntList conditions, int atom) {
    add(conditions, RelaxedTask.NO_STEP).effects().add(atom);
  }

  int all(IntList parts) {
    int atom = newAtom();
    derive(parts, atom);
    return atom;
  }

  int any(IntList parts) {
    if (parts.contains(TRUE) || parts.size() == 1) {
      return parts.size() == 1 ? parts.getInt(0) : TRUE;
    }
    int atom = newAtom();
    parts.forEach(part -> derive(IntList.of(part), atom));
    return atom;
  }
}

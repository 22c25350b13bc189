package dev.cairn.explore.internal.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Atoms, and operators that only ever make atoms hold. Every plan from a state of the space has a
 * counterpart here with the same steps. It keeps only what can serve the goals. For one thread.
 */
public final class RelaxedTask {
  /** The atom that always holds. */
  public static final int TRUE = 0;

  public static final int NO_STEP = -1;

  private final int[][] conditions;
  private final int[][] effects;
  private final int[] stepOf;
  private final int[][] users;
  private final int[][] achievers;
  private final int[] numbers;
  private final int goal;
  private final int[] goals;
  private final Steps steps;
  private final BitSet incomplete = new BitSet();
  private final StateReader reader;
  private final IntArrayList buffer = new IntArrayList();

  RelaxedTask(Operators operators, int goal, int[] goals, Steps steps, StateReader reader) {
    this.steps = steps;
    this.reader = reader;
    List<Operators.Operator> all = operators.list();
    numbers = new int[operators.atoms()];
    BitSet useful = useful(all, goal);
    IntStream.range(0, all.size())
        .filter(operator -> !useful.get(operator) && all.get(operator).step() != NO_STEP)
        .forEach(operator -> incomplete.set(all.get(operator).step()));
    int atoms = Arrays.stream(numbers).max().orElseThrow() + 1;
    conditions =
        useful.stream()
            .mapToObj(operator -> renumbered(all.get(operator).conditions()))
            .toArray(int[][]::new);
    effects =
        useful.stream()
            .mapToObj(operator -> renumbered(all.get(operator).effects().toIntArray()))
            .toArray(int[][]::new);
    stepOf = useful.stream().map(operator -> all.get(operator).step()).toArray();
    users = inverted(conditions, atoms);
    achievers = inverted(effects, atoms);
    this.goal = numbers[goal];
    this.goals = Arrays.stream(goals).map(atom -> numbers[atom]).toArray();
  }

  /** Numbers the atoms that the goal may rest on, and returns the operators that make them hold. */
  private BitSet useful(List<Operators.Operator> all, int goal) {
    int[][] makers =
        inverted(
            all.stream().map(operator -> operator.effects().toIntArray()).toArray(int[][]::new),
            numbers.length);
    Arrays.fill(numbers, -1);
    IntArrayList needed = IntArrayList.of(TRUE, goal);
    numbers[TRUE] = TRUE;
    numbers[goal] = 1;
    BitSet useful = new BitSet();
    for (int next = 0; next < needed.size(); next++) {
      for (int operator : makers[needed.getInt(next)]) {
        useful.set(operator);
        for (int atom : all.get(operator).conditions()) {
          if (numbers[atom] < 0) {
            numbers[atom] = needed.size();
            needed.add(atom);
          }
        }
      }
    }
    return useful;
  }

  private int[] renumbered(int[] atoms) {
    int[] kept = new int[atoms.length];
    int count = 0;
    for (int atom : atoms) {
      if (numbers[atom] >= 0) {
        kept[count++] = numbers[atom];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static int[][] inverted(int[][] lists, int size) {
    int[] counts = new int[size];
    for (int[] list : lists) {
      for (int element : list) {
        counts[element]++;
      }
    }
    int[][] inverse = new int[size][];
    Arrays.setAll(inverse, element -> new int[counts[element]]);
    for (int number = lists.length - 1; number >= 0; number--) {
      for (int element : lists[number]) {
        inverse[element][--counts[element]] = number;
      }
    }
    return inverse;
  }

  public int atoms() {
    return users.length;
  }

  public int operators() {
    return conditions.length;
  }

  public int goal() {
    return goal;
  }

  /** Returns the atom of one of the problem's goals. */
  public int goal(int number) {
    return goals[number];
  }

  public Steps steps() {
    return steps;
  }

  /** Tells whether no way to take the step was left out as useless. */
  public boolean hasAllOperatorsOf(int step) {
    return !incomplete.get(step);
  }

  // The arrays below are never changed.

  /** There is at least one. */
  public int[] conditionsOf(int operator) {
    return conditions[operator];
  }

  public int[] effectsOf(int operator) {
    return effects[operator];
  }

  public int stepOf(int operator) {
    return stepOf[operator];
  }

  public int[] usersOf(int atom) {
    return users[atom];
  }

  public int[] achieversOf(int atom) {
    return achievers[atom];
  }

  /**
   * Lists the atoms of the present state's facts, sorted; or tells that the task knows nothing of
   * it.
   */
  public boolean readState(IntArrayList atoms) {
    buffer.clear();
    boolean isKnown = reader.read(buffer);
    atoms.clear();
    atoms.add(TRUE);
    for (int i = 0; i < buffer.size(); i++) {
      if (numbers[buffer.getInt(i)] >= 0) {
        atoms.add(numbers[buffer.getInt(i)]);
      }
    }
    // The order of the store's facts depends on their history.
    Arrays.sort(atoms.elements(), 0, atoms.size());
    return isKnown;
  }
}

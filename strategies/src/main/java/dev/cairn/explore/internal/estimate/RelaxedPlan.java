package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.ground.RelaxedTask;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/**
 * The cost of a plan for the relaxed task, built from the cheapest way to each atom, as in Hoffmann
 * and Nebel's FF. Its steps are the ones to prefer.
 */
public final class RelaxedPlan implements Guide {
  private static final int UNREACHED = Integer.MAX_VALUE;

  /** Sums over shared conditions grow exponentially, and only order the ways. */
  private static final int HIGHEST = 1 << 29;

  private static final int NONE = -1;

  private final RelaxedTask task;
  private final int[] costs;
  private final double unit;

  /**
   * For each operator, the conditions that it waits for and then its cost so far; and their values
   * at the start.
   */
  private final int[] progress;

  private final int[] start;
  private final int[] reached;
  private final int[] supporters;
  private final AtomQueue queue = new AtomQueue();
  private final IntArrayList atoms = new IntArrayList();
  private final BitSet used = new BitSet();
  private final BitSet steps = new BitSet();
  private final LongConsumer work;

  /** Counts either steps or their costs. The consumer hears of its work, in operators visited. */
  public RelaxedPlan(RelaxedTask task, Space space, boolean countsSteps, LongConsumer work) {
    this.task = task;
    this.work = work;
    OperatorCosts real = countsSteps ? null : OperatorCosts.of(task, space);
    unit = real == null ? 1 : real.unit().doubleValue();
    costs = new int[task.operators()];
    // A free step must still count, or nothing would lead along such steps.
    Arrays.setAll(
        costs,
        operator ->
            task.stepOf(operator) == RelaxedTask.NO_STEP
                ? 0
                : real == null ? 1 : Math.max(1, real.units()[operator]));
    start = new int[2 * costs.length];
    Arrays.setAll(
        start, place -> place % 2 == 0 ? task.conditionsOf(place / 2).length : costs[place / 2]);
    progress = new int[start.length];
    reached = new int[task.atoms()];
    supporters = new int[task.atoms()];
  }

  /** Returns infinity only if no plan leads on from the present state. */
  @Override
  public double remoteness() {
    steps.clear();
    if (!task.readState(atoms)) {
      return 0;
    }
    explore();
    if (reached[task.goal()] == UNREACHED) {
      return Double.POSITIVE_INFINITY;
    }
    long total = 0;
    used.clear();
    atoms.clear();
    atoms.add(task.goal());
    while (!atoms.isEmpty()) {
      int operator = supporters[atoms.popInt()];
      if (operator != NONE && !used.get(operator)) {
        used.set(operator);
        total += costs[operator];
        atoms.addElements(atoms.size(), task.conditionsOf(operator));
        if (task.stepOf(operator) != RelaxedTask.NO_STEP) {
          steps.set(task.stepOf(operator));
        }
      }
    }
    return (double) total * unit;
  }

  /** Tells whether the latest relaxed plan has the step. */
  public boolean prefers(int step) {
    return step != RelaxedTask.NO_STEP && steps.get(step);
  }

  /**
   * Returns the latest relaxed plan in parts, the nearest goal first. A part ends with a step that
   * a goal needs, and has before it those that this step needs and no earlier part has.
   */
  public List<IntList> parts() {
    IntArrayList lasts = new IntArrayList();
    BitSet entered = new BitSet();
    if (!steps.isEmpty()) {
      visit(
          supporters[task.goal()],
          entered,
          operator -> task.stepOf(operator) == RelaxedTask.NO_STEP || !lasts.add(operator),
          operator -> {});
    }
    lasts.sort((one, other) -> Integer.compare(progress[2 * one + 1], progress[2 * other + 1]));
    entered.clear();
    List<IntList> parts = new ArrayList<>();
    for (int last : lasts) {
      IntSet part = new IntLinkedOpenHashSet();
      visit(last, entered, operator -> true, operator -> part.add(task.stepOf(operator)));
      part.remove(RelaxedTask.NO_STEP);
      parts.add(new IntArrayList(part));
    }
    parts.removeIf(IntList::isEmpty);
    return parts;
  }

  /**
   * Goes depth first through the supporters, the dearest first, since what is cheap is soon undone.
   */
  private void visit(int root, BitSet entered, IntPredicate descends, IntConsumer afterConditions) {
    // An operator comes back, as its complement, when its conditions are done.
    IntArrayList pending = IntArrayList.of(root);
    while (!pending.isEmpty()) {
      int operator = pending.popInt();
      if (operator < 0) {
        afterConditions.accept(~operator);
      } else if (!entered.get(operator)) {
        entered.set(operator);
        if (descends.test(operator)) {
          pending.add(~operator);
          Arrays.stream(task.conditionsOf(operator))
              .filter(atom -> supporters[atom] != NONE)
              .boxed()
              .sorted(Comparator.comparingInt(atom -> reached[atom]))
              .forEach(atom -> pending.add(supporters[atom]));
        }
      }
    }
  }

  private void explore() {
    System.arraycopy(start, 0, progress, 0, start.length);
    Arrays.fill(reached, UNREACHED);
    queue.clear();
    for (int i = 0; i < atoms.size(); i++) {
      reach(atoms.getInt(i), 0, NONE);
    }
    long visits = atoms.size();
    while (!queue.isEmpty()) {
      int atom = queue.take();
      int cost = queue.latestCost();
      if (atom == task.goal()) {
        break;
      } else if (cost == reached[atom]) {
        int[] users = task.usersOf(atom);
        visits += users.length;
        for (int operator : users) {
          int sum = Math.min(HIGHEST, progress[2 * operator + 1] + cost);
          progress[2 * operator + 1] = sum;
          if (--progress[2 * operator] == 0) {
            for (int effect : task.effectsOf(operator)) {
              reach(effect, sum, operator);
            }
          }
        }
      }
    }
    work.accept(visits);
  }

  private void reach(int atom, int cost, int operator) {
    if (cost < reached[atom]) {
      reached[atom] = cost;
      supporters[atom] = operator;
      queue.add(atom, cost);
    }
  }
}

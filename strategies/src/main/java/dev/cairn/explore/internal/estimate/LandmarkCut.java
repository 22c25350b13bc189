package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.ground.RelaxedTask;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Helmert and Domshlak's LM-cut. It finds a set of operators of which every relaxed plan has one,
 * counts the cheapest, takes that much off them all, and repeats until the goal is free.
 */
public final class LandmarkCut implements Bound {
  private static final int UNREACHED = Integer.MAX_VALUE;
  private static final int HIGHEST = 1 << 30;
  private static final byte GOAL_ZONE = 1;
  private static final byte BEFORE_GOAL_ZONE = 2;

  private final RelaxedTask task;
  private final Space space;
  private final OperatorCosts fullCosts;
  private final double unit;
  private final LongConsumer work;
  private final int[] conditionCounts;

  // For each operator: the cost left, the conditions not reached, and its dearest condition.
  private final int[] costs;
  private final int[] waiting;
  private final int[] supporters;

  /** For each atom, the cost of its dearest chain of conditions. */
  private final int[] reached;

  private final byte[] zones;
  private final AtomQueue queue = new AtomQueue();
  private final IntArrayList state = new IntArrayList();
  private final IntArrayList stack = new IntArrayList();
  private final IntArrayList cut = new IntArrayList();
  private long visits;

  /** The consumer hears of its work, in operators visited. */
  public LandmarkCut(RelaxedTask task, Space space, LongConsumer work) {
    this.task = task;
    this.space = space;
    this.work = work;
    fullCosts = OperatorCosts.of(task, space);
    unit = fullCosts.unit().doubleValue();
    conditionCounts =
        IntStream.range(0, task.operators())
            .map(operator -> task.conditionsOf(operator).length)
            .toArray();
    costs = new int[task.operators()];
    waiting = new int[costs.length];
    supporters = new int[costs.length];
    reached = new int[task.atoms()];
    zones = new byte[reached.length];
  }

  @Override
  public double leastRemainingCost() {
    if (!task.readState(state)) {
      return 0;
    }
    visits = 0;
    System.arraycopy(fullCosts.units(), 0, costs, 0, costs.length);
    explore();
    long total = 0;
    while (reached[task.goal()] != 0 && reached[task.goal()] < HIGHEST) {
      markGoalZone();
      findCut();
      int least = Integer.MAX_VALUE;
      for (int i = 0; i < cut.size(); i++) {
        least = Math.min(least, costs[cut.getInt(i)]);
      }
      total += least;
      cheapen(least);
    }
    work.accept(visits);
    if (reached[task.goal()] == UNREACHED) {
      return Double.POSITIVE_INFINITY;
    }
    return unit == 1
        ? total
        : StepCosts.roundedDown(fullCosts.unit().multiply(BigDecimal.valueOf(total)));
  }

  @Override
  public List<String> reasons() {
    List<Formula> goals = space.problem().goals();
    return IntStream.range(0, goals.size())
        .filter(goal -> reached[task.goal(goal)] == UNREACHED)
        .mapToObj(
            goal ->
                "Goal '"
                    + goals.get(goal).name()
                    + "' is out of reach even if no step ever undid anything.")
        .toList();
  }

  private void explore() {
    System.arraycopy(conditionCounts, 0, waiting, 0, waiting.length);
    Arrays.fill(supporters, -1);
    Arrays.fill(reached, UNREACHED);
    queue.clear();
    for (int i = 0; i < state.size(); i++) {
      reach(state.getInt(i), 0);
    }
    while (!queue.isEmpty()) {
      int atom = queue.take();
      if (queue.latestCost() == reached[atom]) {
        visits += task.usersOf(atom).length;
        for (int operator : task.usersOf(atom)) {
          if (--waiting[operator] == 0) {
            supporters[operator] = atom;
            apply(operator);
          }
        }
      }
    }
  }

  private void apply(int operator) {
    int cost = Math.min(HIGHEST, reached[supporters[operator]] + costs[operator]);
    for (int effect : task.effectsOf(operator)) {
      reach(effect, cost);
    }
  }

  private void reach(int atom, int cost) {
    if (cost < reached[atom]) {
      reached[atom] = cost;
      queue.add(atom, cost);
    }
  }

  /** Marks the atoms from which the goal follows for nothing, by dearest conditions. */
  private void markGoalZone() {
    Arrays.fill(zones, (byte) 0);
    mark(task.goal(), GOAL_ZONE);
    while (!stack.isEmpty()) {
      for (int operator : task.achieversOf(stack.popInt())) {
        if (costs[operator] == 0 && supporters[operator] >= 0) {
          mark(supporters[operator], GOAL_ZONE);
        }
      }
    }
  }

  private void mark(int atom, byte zone) {
    if (zones[atom] == 0) {
      zones[atom] = zone;
      stack.add(atom);
    }
  }

  /** Finds the operators by which the state first enters the goal zone. */
  private void findCut() {
    cut.clear();
    for (int i = 0; i < state.size(); i++) {
      mark(state.getInt(i), BEFORE_GOAL_ZONE);
    }
    while (!stack.isEmpty()) {
      int atom = stack.popInt();
      visits += task.usersOf(atom).length;
      for (int operator : task.usersOf(atom)) {
        if (supporters[operator] == atom) {
          cross(operator);
        }
      }
    }
  }

  private void cross(int operator) {
    int[] effects = task.effectsOf(operator);
    for (int effect : effects) {
      if (zones[effect] == GOAL_ZONE) {
        cut.add(operator);
        return;
      }
    }
    for (int effect : effects) {
      mark(effect, BEFORE_GOAL_ZONE);
    }
  }

  private void cheapen(int amount) {
    queue.clear();
    for (int i = 0; i < cut.size(); i++) {
      costs[cut.getInt(i)] -= amount;
    }
    // An effect of one may be the dearest condition of another, so all costs are read first.
    stack.clear();
    for (int i = 0; i < cut.size(); i++) {
      stack.add(reached[supporters[cut.getInt(i)]] + costs[cut.getInt(i)]);
    }
    for (int i = 0; i < cut.size(); i++) {
      for (int effect : task.effectsOf(cut.getInt(i))) {
        reach(effect, stack.getInt(i));
      }
    }
    stack.clear();
    while (!queue.isEmpty()) {
      int atom = queue.take();
      if (queue.latestCost() == reached[atom]) {
        for (int operator : task.usersOf(atom)) {
          if (supporters[operator] == atom) {
            resupport(operator);
          }
        }
      }
    }
  }

  private void resupport(int operator) {
    int dearest = supporters[operator];
    for (int condition : task.conditionsOf(operator)) {
      dearest = reached[condition] > reached[dearest] ? condition : dearest;
    }
    supporters[operator] = dearest;
    apply(operator);
  }
}

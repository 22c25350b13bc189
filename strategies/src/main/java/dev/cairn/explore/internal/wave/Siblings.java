package dev.cairn.explore.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Proposes, for a task that cannot join a wave, an enabled step of its rule that differs in one
 * argument, such as the same job on another machine.
 */
final class Siblings {
  /** A rule with more candidates is not listed. */
  private static final int MOST_CANDIDATES = 50_000;

  private final Space space;
  private final SplittableRandom random;

  Siblings(Space space, SplittableRandom random) {
    this.space = space;
    this.random = random;
  }

  /** Each turn varies another argument, the last first. Values that the wave uses least win. */
  List<Task> propose(List<Task> wave, List<Task> waiting, int turn) {
    Map<Long, Integer> uses = new HashMap<>();
    wave.forEach(task -> count(task.step(), uses));
    Map<Integer, Map<Activation, List<Activation>>> families = new HashMap<>();
    List<Task> variants = new ArrayList<>();
    for (Task task : waiting) {
      int arity = task.step().arguments().length;
      if (arity > 1 && !Path.hasTokens(task)) {
        int column = arity - 1 - turn % arity;
        families
            .computeIfAbsent(task.step().rule(), rule -> familiesOf(rule, column))
            .getOrDefault(without(task.step(), column), List.of())
            .stream()
            .filter(sibling -> !sibling.equals(task.step()))
            .min(
                Comparator.comparingInt(
                    sibling -> uses.getOrDefault(sibling.arguments()[column], 0)))
            .ifPresent(
                sibling -> {
                  count(sibling, uses);
                  variants.add(task.with(sibling));
                });
      }
    }
    return variants;
  }

  private Map<Activation, List<Activation>> familiesOf(int rule, int column) {
    List<Activation> enabled = new ArrayList<>();
    if (space.matches(rule).countCandidates() <= MOST_CANDIDATES) {
      space.matches(rule).collect(enabled);
    }
    Collections.shuffle(enabled, new Random(random.nextLong()));
    return enabled.stream().collect(Collectors.groupingBy(step -> without(step, column)));
  }

  private static void count(Activation step, Map<Long, Integer> uses) {
    Arrays.stream(step.arguments()).forEach(cell -> uses.merge(cell, 1, Integer::sum));
  }

  private static Activation without(Activation step, int column) {
    long[] arguments = step.arguments().clone();
    arguments[column] = Cells.NONE;
    return new Activation(step.rule(), arguments);
  }
}

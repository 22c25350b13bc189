package dev.cairn.explore.internal.relaxed;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.explore.internal.estimate.Novelty;
import dev.cairn.explore.internal.estimate.RelaxedPlan;
import dev.cairn.explore.internal.ground.RelaxedTask;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Solution;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One best-first search for a plan that beats the best so far. A step waits under the estimate of
 * the state before it.
 */
final class LazySearch {
  /** For a search that asks only how near the goals are, and not what the way there cost. */
  static final double GREEDY = Double.POSITIVE_INFINITY;

  private static final int BY_ESTIMATE = 0;
  private static final int BY_NOVELTY = 1;

  private final Run run;
  private final Space space;
  private final Traversal traversal;
  private final Trail trail;
  private final @Nullable RelaxedTask task;
  private final @Nullable RelaxedPlan relaxedPlan;
  private final @Nullable Novelty novelty;
  private final Guide distance;
  private final double weight;
  private final SplittableRandom random;
  private final int[] rules;
  private final Alternation open = new Alternation(2);

  // Few steps are distinct, so each is kept once.
  private final Object2IntOpenHashMap<Activation> numbers = new Object2IntOpenHashMap<>();
  private final List<Activation> steps = new ArrayList<>();

  private final List<Activation> enabled = new ArrayList<>();
  private double leastEstimate = Double.POSITIVE_INFINITY;
  private double leastDistance = Double.POSITIVE_INFINITY;

  /** The weight is that of the estimate against the cost so far. */
  LazySearch(
      Run run,
      @Nullable RelaxedTask task,
      double weight,
      boolean countsSteps,
      SplittableRandom random) {
    this.run = run;
    this.task = task;
    this.weight = weight;
    this.random = random;
    space = run.space();
    traversal =
        run.traverse(weight == GREEDY ? Traversal.Reopening.NEVER : Traversal.Reopening.IF_CHEAPER);
    trail = traversal.trail();
    relaxedPlan =
        task == null ? null : new RelaxedPlan(task, space, countsSteps, Relaxations.meter(run));
    novelty = weight == GREEDY ? new Novelty(space) : null;
    distance = GoalDistance.toGoals(space);
    rules = Rules.byPriority(space.problem());
  }

  /** How a search ended. */
  enum End {
    /** The space is then in the plan's last state. */
    FOUND,
    EXHAUSTED,
    STOPPED
  }

  /** Searches until it has tried so many steps. */
  End search(long mostSteps) {
    expand(Trail.ROOT);
    for (long left = mostSteps; left > 0 && run.budget().remains(); left--) {
      Batch batch = open.next();
      if (batch == null) {
        return End.EXHAUSTED;
      }
      int found = tryStep(batch.node(), steps.get(batch.take()));
      if (found != Trail.NO_NODE) {
        traversal.moveTo(found);
        return End.FOUND;
      }
    }
    return End.STOPPED;
  }

  /** Returns the step's node if that ends a better plan. */
  private int tryStep(int from, Activation activation) {
    if (traversal.isOutdone(from)) {
      return Trail.NO_NODE;
    }
    traversal.moveTo(from);
    space.anchor();
    int node;
    try (Traversal.Step step = traversal.fire(activation)) {
      if (step.cost() >= run.incumbents().costBound() || !run.admits(step)) {
        return Trail.NO_NODE;
      }
      node = step.keep();
    }
    traversal.moveTo(node);
    List<Solution> before = List.copyOf(run.incumbents().all());
    run.consider(trail.cost(node));
    if (!before.equals(run.incumbents().all())) {
      return node;
    }
    expand(node);
    return Trail.NO_NODE;
  }

  private void expand(int node) {
    if (trail.depth(node) >= run.settings().maxDepth()) {
      run.noteWalkCut();
      return;
    }
    double gap = distance.remoteness();
    double estimate =
        relaxedPlan == null ? gap + space.judge().heuristic() : relaxedPlan.remoteness();
    if (relaxedPlan != null && estimate == Double.POSITIVE_INFINITY) {
      return;
    } else if (estimate < leastEstimate || gap < leastDistance) {
      leastEstimate = Math.min(leastEstimate, estimate);
      leastDistance = Math.min(leastDistance, gap);
      open.noteProgress();
    }
    int[][] choices = choices();
    int rank =
        novelty == null ? 0 : novelty.of(Double.hashCode(estimate) * 31L + Double.hashCode(gap));
    run.budget().charge(choices[0].length / 8 + (novelty == null ? 0 : novelty.work() / 500));
    for (int kind = 0; kind < choices.length; kind++) {
      if (novelty == null) {
        open.add(
            BY_ESTIMATE,
            kind == 1,
            new Batch(node, choices[kind], 0, trail.cost(node) + weight * estimate));
      } else {
        open.add(
            BY_ESTIMATE, kind == 1, new Batch(node, choices[kind], 0, estimate + gap / (1 + gap)));
        open.add(
            BY_NOVELTY,
            kind == 1,
            new Batch(node, choices[kind], rank, gap + estimate / (1 + estimate)));
      }
    }
  }

  /** Returns all enabled steps with the preferred ones first, and then those alone. */
  private int[][] choices() {
    enabled.clear();
    space.choices().collect(rules, enabled);
    int[] all = new int[enabled.size()];
    int preferred = 0;
    int others = all.length;
    for (Activation activation : enabled) {
      boolean isPreferred =
          relaxedPlan != null
              && task != null
              && relaxedPlan.prefers(task.steps().numberOf(activation));
      all[isPreferred ? preferred++ : --others] = numberOf(activation);
    }
    shuffle(all, 0, preferred);
    shuffle(all, preferred, all.length);
    return new int[][] {all, Arrays.copyOf(all, preferred)};
  }

  private void shuffle(int[] array, int from, int to) {
    for (int i = from; i < to - 1; i++) {
      IntArrays.swap(array, i, random.nextInt(i, to));
    }
  }

  private int numberOf(Activation activation) {
    return numbers.computeIfAbsent(
        activation,
        unused -> {
          steps.add(activation);
          return steps.size() - 1;
        });
  }
}

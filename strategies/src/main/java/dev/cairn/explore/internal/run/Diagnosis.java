package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Witnesses;
import dev.cairn.dse.internal.traversal.BlockListener;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.explore.result.Explanation;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gathers, during a search, what will explain its failure. */
public final class Diagnosis implements BlockListener {
  private static final int MOST_STEPS_TRIED_FROM_NEAREST = 2000;

  private final Space space;
  private final Guide distance;
  private final BlockCounts blocks;
  private final BitSet matchedElsewhere = new BitSet();
  private List<Activation> nearest = List.of();
  private double nearestDistance = Double.POSITIVE_INFINITY;
  private List<Step> explainedSteps = List.of();
  private List<String> reasons = List.of();

  public Diagnosis(Space space) {
    this.space = space;
    distance = GoalDistance.toGoals(space);
    blocks = new BlockCounts(space);
  }

  /** Notes a step that breaks a constraint. If it needs the state, the space must be in it. */
  @Override
  public void blocked(Activation activation, int constraint) {
    blocks.add(activation, constraint);
  }

  @Override
  public boolean needsState(Activation activation, int constraint) {
    return blocks.wantsExample(activation, constraint);
  }

  /** Notes the space's present state, which keeps the constraints. Its history must lead to it. */
  public void reached() {
    double here = distance.remoteness();
    if (here < nearestDistance) {
      nearestDistance = here;
      nearest = space.trace();
    }
  }

  /** Notes why no plan can exist. */
  public void refute(List<String> why) {
    reasons = why;
  }

  public boolean hasReasons() {
    return !reasons.isEmpty();
  }

  /** What a worker has noted, free of its space. */
  public static final class Notes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final BlockCounts.Notes blocks;
    private final List<Activation> nearest;
    private final double nearestDistance;
    private final List<String> reasons;
    private final BitSet matched = new BitSet();

    private Notes(Diagnosis worker) {
      blocks = worker.blocks.drain();
      nearest = worker.nearest;
      reasons = worker.reasons;
      nearestDistance = worker.nearestDistance;
      IntStream.range(0, worker.space.problem().rules().size())
          .filter(worker::hasEverMatched)
          .forEach(matched::set);
    }
  }

  /** Hands over what was noted, and starts again. */
  public Notes drain() {
    Notes notes = new Notes(this);
    nearest = List.of();
    nearestDistance = Double.POSITIVE_INFINITY;
    return notes;
  }

  /** Takes over what a worker has noted. */
  void absorb(Notes worker) {
    blocks.absorb(worker.blocks);
    if (worker.nearestDistance < nearestDistance) {
      nearestDistance = worker.nearestDistance;
      nearest = worker.nearest;
    }
    matchedElsewhere.or(worker.matched);
    reasons = reasons.isEmpty() ? worker.reasons : reasons;
  }

  boolean hasEverMatched(int rule) {
    return matchedElsewhere.get(rule) || space.matches(rule).hasEverMatched();
  }

  /** Returns the steps to the nearest state, once it has been explained. */
  public List<Step> explainedSteps() {
    return explainedSteps;
  }

  /** Explains the failure, in a fresh space of the same problem and model. */
  public Explanation explain(Space fresh) {
    List<Explanation.Finding> broken = findings(fresh.judge().brokenConstraints(), fresh);
    if (!broken.isEmpty()) {
      return new Explanation(
          broken, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    } else if (!reasons.isEmpty()) {
      return new Explanation(
          List.of(),
          List.of(),
          List.of(),
          findings(fresh.judge().unmetGoals(), fresh),
          List.of(),
          List.of(),
          reasons);
    }
    Replayer replayer = new Replayer(fresh);
    explainedSteps = nearest.stream().map(replayer::take).toList();
    List<String> steps = explainedSteps.stream().map(Step::toString).toList();
    List<RuleDefinition> rules = space.problem().rules();
    BlockCounts inNearest = blockedProgress(fresh);
    blocks.include(inNearest);
    return new Explanation(
        List.of(),
        blocks.mostFrequentFirst(),
        steps,
        findings(fresh.judge().unmetGoals(), fresh),
        inNearest.mostFrequentFirst(),
        IntStream.range(0, rules.size())
            .filter(rule -> !hasEverMatched(rule) && !blocks.names(rule) && !hasMatch(fresh, rule))
            .mapToObj(rule -> rules.get(rule).name())
            .toList(),
        List.of());
  }

  private static boolean hasMatch(Space space, int rule) {
    RuleMatches matches = space.matches(rule);
    return LongStream.range(0, matches.countCandidates())
        .anyMatch(rank -> matches.candidate(rank) != null);
  }

  /**
   * Prefers the blocked steps that lower the goal distance or the heuristic; else gives all blocked
   * ones.
   */
  private static BlockCounts blockedProgress(Space space) {
    Guide distance = GoalDistance.toGoals(space);
    double before = distance.remoteness() + space.judge().heuristic();
    BlockCounts all = new BlockCounts(space);
    BlockCounts nearer = new BlockCounts(space);
    for (int rule : Rules.byPriority(space.problem())) {
      long candidates = space.hasUsesLeft(rule) ? space.matches(rule).countCandidates() : 0;
      long stride = candidates / MOST_STEPS_TRIED_FROM_NEAREST + 1;
      List<Activation> tried =
          LongStream.iterate(0, rank -> rank < candidates, rank -> rank + stride)
              .mapToObj(space.matches(rule)::candidate)
              .filter(Objects::nonNull)
              .toList();
      for (Activation activation : tried) {
        space.fire(activation);
        int broken = space.judge().brokenConstraint();
        if (broken != Judge.NONE_BROKEN) {
          (isBelow(before, distance, space) ? nearer : all).add(activation, broken);
        }
        space.undo();
      }
    }
    return nearer.mostFrequentFirst().isEmpty() ? all : nearer;
  }

  private static boolean isBelow(double before, Guide distance, Space space) {
    try {
      return distance.remoteness() + space.judge().heuristic() < before;
    } catch (InputException undefinedInBrokenState) {
      return false;
    }
  }

  private static List<Explanation.Finding> findings(List<Formula> formulas, Space space) {
    return formulas.stream()
        .map(formula -> new Explanation.Finding(formula.name(), Witnesses.of(formula, space)))
        .toList();
  }
}

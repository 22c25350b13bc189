package dev.cairn.explore.internal.wave;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.matcher.diagnostic.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tries whether the rest of a plan still works after a wave, and ends as well as the plan did. */
final class Rehearsal {
  /** A task that fails is tried again after the others, so often. */
  private static final int SWEEPS = 3;

  /**
   * What came of it.
   *
   * @param order the rest in an order that works, or null
   * @param stuck the tasks that could not be taken
   */
  record Verdict(@Nullable List<Task> order, List<Task> stuck) {}

  private final Space space;
  private final Path path;
  private final double cost;
  private final double[] objectives;
  private final Map<Integer, BigDecimal> wideObjectives;
  private final @Nullable StateCode end;

  /** The path is at the end of the plan. Unless it may vary, every rehearsal must end there too. */
  Rehearsal(Space space, Path path, boolean mayVary) {
    this.space = space;
    this.path = path;
    cost = path.cost();
    objectives = space.judge().objectives(Costs.rounded(cost));
    wideObjectives = space.judge().wideObjectives();
    end = mayVary ? null : space.modelCode();
  }

  /** The wave must be proved. Leaves the path as it was. */
  Verdict of(List<Task> wave, List<Task> rest) {
    int start = path.length();
    try {
      if (!wave.stream().allMatch(path::take)) {
        return new Verdict(null, List.of());
      }
      List<Task> order = new ArrayList<>();
      List<Task> left = rest;
      for (int sweep = 0; sweep < SWEEPS && !left.isEmpty(); sweep++) {
        List<Task> stuck = new ArrayList<>();
        left.forEach(task -> (attempt(task) ? order : stuck).add(task));
        sweep = stuck.size() == left.size() ? SWEEPS : sweep;
        left = stuck;
      }
      return new Verdict(left.isEmpty() && endsWell() ? order : null, left);
    } catch (InputException inAnotherState) {
      // The search has not met this state, so its faults are no concern of the user's.
      return new Verdict(null, List.of());
    } finally {
      path.backTo(start);
    }
  }

  private boolean attempt(Task task) {
    if (!path.take(task)) {
      return false;
    } else if (space.judge().brokenConstraint() == Judge.NONE_BROKEN) {
      return true;
    }
    path.backTo(path.length() - 1);
    return false;
  }

  private boolean endsWell() {
    if (!space.judge().meetsGoals() || Costs.isBelow(cost, path.cost())) {
      return false;
    }
    // A cheaper plan could overtake others in a ranking.
    return (end == null || (end.equals(space.modelCode()) && !Costs.isBelow(path.cost(), cost)))
        && Arrays.equals(objectives, space.judge().objectives(Costs.rounded(path.cost())))
        && wideObjectives.equals(space.judge().wideObjectives());
  }
}

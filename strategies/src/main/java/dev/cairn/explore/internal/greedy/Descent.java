package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.explore.internal.route.Route;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Hashing;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The path that a greedy search is on, and the trial steps from its end. */
final class Descent {
  private final Run run;
  private final Space space;
  private final Guide distance;
  private @Nullable Obstacles obstacles;
  private final int[] rules;
  private final SplittableRandom random;
  private final Route route;

  Descent(Run run) {
    this.run = run;
    space = run.space();
    route = new Route(space);
    distance = GoalDistance.toGoals(space);

    rules = Rules.byPriority(space.problem());
    random = new SplittableRandom(Hashing.combine(run.settings().seed(), run.states()));
  }

  Run run() {
    return run;
  }

  Space space() {
    return space;
  }

  SplittableRandom random() {
    return random;
  }

  /** Returns the rules by priority. */
  int[] rules() {
    return rules;
  }

  Route route() {
    return route;
  }

  int depth() {
    return route.length();
  }

  double cost() {
    return route.cost();
  }

  /** Tells whether the run may go on, and the path may grow. */
  boolean mayStep() {
    return depth() < run.settings().maxDepth() && run.budget().remains();
  }

  /** Scoring is far cheaper than checking constraints, so it comes first, even in broken states. */
  Score score() {
    try {
      double gap = distance.remoteness();
      return gap == 0 ? Score.GOAL : new Score(space.judge().heuristic(), gap, obstacles());
    } catch (InputException undefined) {
      if (space.judge().brokenConstraint() == Judge.NONE_BROKEN) {
        throw undefined;
      }
      return Score.UNDEFINED;
    }
  }

  private int obstacles() {
    if (obstacles == null && space.problem().heuristic() == null) {
      obstacles = space.lastingAttachment(Obstacles.class, Obstacles::new);
    }
    return obstacles == null ? 0 : obstacles.count();
  }

  /** Checks the constraints after the latest step. */
  boolean keepsConstraints(Activation latest) {
    space.matches(latest.rule()).noteMatch();
    int broken = space.judge().brokenConstraint();
    if (broken != Judge.NONE_BROKEN) {
      run.diagnosis().blocked(latest, broken);
    }
    return broken == Judge.NONE_BROKEN;
  }

  /** Takes a step, on trial until {@link #accept} counts it. */
  void fire(Activation activation) {
    route.fire(activation);
    run.count(0, 1);
  }

  /** Takes an enabled step if it keeps the constraints, and tells whether it did. */
  boolean tryStep(Activation activation) {
    fire(activation);
    if (keepsConstraints(activation)) {
      accept();
      return true;
    }
    undo();
    return false;
  }

  /** Counts the present state as visited. */
  void accept() {
    if (run.budget().allowsStateAfter(run.states())) {
      run.count(1, 0);
    }
  }

  void undo() {
    route.cutTo(depth() - 1);
  }

  void backTo(int depth) {
    route.cutTo(depth);
  }

  /** Returns the rule's activations in the present state, in a random order. */
  Shuffle shuffle(int rule) {
    return new Shuffle(space.matches(rule), space.hasUsesLeft(rule), random);
  }
}

package dev.cairn.explore.internal.local;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.explore.internal.route.Effort;
import dev.cairn.explore.internal.route.Route;
import dev.cairn.explore.internal.route.Shortener;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Solution;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Moves a run's space at random, and offers the run every valid state that it enters. The space's
 * history is always a real plan; {@link #tidy} keeps it short, so memory does not grow with the
 * number of moves.
 */
public final class Walker {
  private static final int STEPS_BEFORE_COMPACTING = 512;
  private static final int MOVES_PER_UNIT_OF_COMPACTING = 8;
  private static final int LONGEST_ROUTE = 50_000;
  private static final int LONGEST_ROUTE_PER_OBJECT = 20;

  private final Run run;
  private final Space space;
  private final SplittableRandom random;
  private final Route route;
  private final Allowance allowance;
  private final Sampler sampler;
  private final Shortener shortener;
  private final Guide distance;

  private int lengthToCompact = STEPS_BEFORE_COMPACTING;
  private long statesToCompact;
  private boolean isStuckAtInput;

  /** Starts at the input model, with what is left of the run's budget. */
  public Walker(Run run) {
    this.run = run;
    space = run.space();
    random = new SplittableRandom(run.settings().seed());
    route = new Route(space);
    allowance = new Allowance(run);
    sampler = new Sampler(space, random);
    shortener = new Shortener(run, route);
    distance = GoalDistance.toGoals(space);
    run.consider(0);
    run.prove(Bound.declared(space));
  }

  public SplittableRandom random() {
    return random;
  }

  public Route route() {
    return route;
  }

  public Allowance allowance() {
    return allowance;
  }

  public Shortener shortener() {
    return shortener;
  }

  /** Tells whether budget is left, and a better solution may exist. */
  public boolean goesOn() {
    return !isStuckAtInput && !run.isSettled() && allowance.remains();
  }

  public boolean meetsGoals() {
    return space.judge().meetsGoals();
  }

  /** Returns 0 in a goal state, and otherwise more the further the goals seem. */
  public double remoteness() {
    return meetsGoals() ? 0 : distance.remoteness() + space.judge().heuristic();
  }

  /** Tries one random step, and tells whether it took it. */
  public boolean step() {
    if (!mayMove()) {
      return false;
    }
    Activation activation = sampler.draw();
    if (activation == null) {
      isStuckAtInput = route.length() == 0 && sampler.sawAllCandidates();
      return false;
    }
    return take(activation);
  }

  /** Takes a step from another plan if it is enabled and keeps the constraints. */
  public boolean attempt(Activation activation) {
    return mayMove() && space.isEnabled(activation) && take(activation);
  }

  /**
   * Compacts a route that has grown, as often as a fixed share of the work allows. One that stays
   * too long is given up for the best plan so far.
   *
   * @return whether the route may have changed
   */
  boolean tidy() {
    boolean compacts =
        route.length() >= Math.min(lengthToCompact, run.settings().maxDepth())
            && run.states() >= statesToCompact;
    if (compacts) {
      Effort effort = shortener.usualEffort();
      shortener.compact(effort);
      statesToCompact = run.states() + MOVES_PER_UNIT_OF_COMPACTING * effort.spent();
      lengthToCompact = 2 * route.length() + STEPS_BEFORE_COMPACTING;
    }
    long longest = LONGEST_ROUTE + (long) LONGEST_ROUTE_PER_OBJECT * space.inputObjects();
    if (route.length() <= longest) {
      return compacts;
    }
    List<Solution> solutions = run.incumbents().all();
    route.follow(solutions.isEmpty() ? List.of() : solutions.get(0).steps());
    route.cutTo((int) (longest / 2));
    lengthToCompact = STEPS_BEFORE_COMPACTING;
    return true;
  }

  private boolean mayMove() {
    if (!allowance.remains()) {
      return false;
    }
    allowance.spend(1);
    if (route.length() >= run.settings().maxDepth()) {
      run.noteWalkCut();
      isStuckAtInput = route.length() == 0;
      return false;
    }
    return true;
  }

  private boolean take(Activation activation) {
    route.fire(activation);
    run.count(0, 1);
    int broken = space.judge().brokenConstraint();
    if (broken != Judge.NONE_BROKEN) {
      run.diagnosis().blocked(activation, broken);
      route.cutTo(route.length() - 1);
      return false;
    }
    run.consider(route.cost());
    return true;
  }
}

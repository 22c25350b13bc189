package dev.cairn.explore.internal.relaxed;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.estimate.RelaxedPlan;
import dev.cairn.explore.internal.ground.RelaxedTask;
import dev.cairn.explore.internal.ground.Steps;
import dev.cairn.explore.internal.route.Route;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.matcher.internal.pattern.Type;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes the steps of a relaxed plan for real, as in Vidal's YAHSP, and asks for the next such plan
 * only when they stop working. Before a step that cannot be taken it tries a few steps on the same
 * objects, which finds much of what the relaxation leaves out: counts and constraints.
 */
final class Follower {
  // Enough for the rollouts of the upgrade example; a failure costs this much for each step of a
  // plan.
  private static final int DEEPEST_PREPARATION = 3;
  private static final int FIRINGS_PER_PREPARATION = 24;

  private static final int MOST_NEARBY = 64;
  private static final int MOST_IDLE_ROUNDS = 3;
  private static final int FAILURES_BEFORE_A_NEW_PLAN = 8;

  private final Run run;
  private final Space space;
  private final Steps steps;
  private final RelaxedPlan relaxedPlan;
  private final Route route;
  private final Long2ObjectOpenHashMap<IntList> stepsByObject = new Long2ObjectOpenHashMap<>();
  private int firingsLeft;

  Follower(Run run, RelaxedTask task) {
    this.run = run;
    space = run.space();
    steps = task.steps();
    route = new Route(space);
    relaxedPlan = new RelaxedPlan(task, space, true, Relaxations.meter(run));
    for (int step = 0; step < steps.size(); step++) {
      for (long object : objectsOf(step)) {
        stepsByObject.computeIfAbsent(object, unused -> new IntArrayList()).add(step);
      }
    }
  }

  /** Tells whether it has reached the goals, where the space then is. */
  boolean reachesGoals() {
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0; !space.judge().meetsGoals() && run.budget().remains(); ) {
      double estimate = relaxedPlan.remoteness();
      idle = estimate < least ? 0 : idle + 1;
      least = Math.min(least, estimate);
      if (idle > MOST_IDLE_ROUNDS || !follow(relaxedPlan.parts())) {
        break;
      }
    }
    run.consider(route.cost());
    return space.judge().meetsGoals();
  }

  /** Tells whether it took any step. Failures after a success mean that the plan is out of date. */
  private boolean follow(List<IntList> parts) {
    int start = route.length();
    int failures = 0;
    for (int i = 0;
        i < parts.size()
            && (failures < FAILURES_BEFORE_A_NEW_PLAN || route.length() == start)
            && !space.judge().meetsGoals();
        i++) {
      failures = complete(parts.get(i)) ? 0 : failures + 1;
    }
    return route.length() > start;
  }

  /** Half a part would only use up room that constraints leave, so it is taken back. */
  private boolean complete(IntList part) {
    int start = route.length();
    boolean isTaken = false;
    for (int step : part) {
      isTaken = hasTaken(step, start) || take(step) || prepareAndTake(step);
    }
    isTaken &= run.budget().allowsStateAfter(run.states() + route.length() - start - 1);
    route.cutTo(isTaken ? route.length() : start);
    run.count(route.length() - start, 0);
    return isTaken;
  }

  /** A preparation may have taken a later step of its part. */
  private boolean hasTaken(int step, int since) {
    return space.history().subList(since, route.length()).contains(steps.get(step));
  }

  private long[] objectsOf(int step) {
    Activation activation = steps.get(step);
    List<Type> types = space.problem().rules().get(activation.rule()).precondition().columnTypes();
    return IntStream.range(0, activation.arguments().length)
        .filter(parameter -> types.get(parameter) instanceof Type.Model)
        .mapToLong(parameter -> activation.arguments()[parameter])
        .distinct()
        .toArray();
  }

  /** The shortest preparation comes first, so it has no needless step. */
  private boolean prepareAndTake(int step) {
    // An object that many steps name, such as a depot, says little about which of them matter.
    IntList nearby =
        Arrays.stream(objectsOf(step))
            .mapToObj(object -> stepsByObject.getOrDefault(object, IntList.of()))
            .filter(list -> list.size() <= MOST_NEARBY)
            .flatMapToInt(IntList::intStream)
            .filter(other -> other != step)
            .distinct()
            .collect(IntArrayList::new, IntArrayList::add, IntArrayList::addAll);
    firingsLeft = FIRINGS_PER_PREPARATION;
    return IntStream.rangeClosed(1, DEEPEST_PREPARATION)
        .anyMatch(depth -> takeAfter(depth, nearby, step));
  }

  private boolean takeAfter(int preparations, IntList nearby, int step) {
    if (preparations == 0) {
      return take(step);
    }
    int start = route.length();
    for (int i = 0; i < nearby.size() && firingsLeft > 0; i++) {
      if (take(nearby.getInt(i)) && takeAfter(preparations - 1, nearby, step)) {
        return true;
      }
      route.cutTo(start);
    }
    return false;
  }

  private boolean take(int step) {
    for (Activation activation : enabled(step)) {
      if (route.length() >= run.settings().maxDepth() || !run.budget().remains()) {
        return false;
      }
      firingsLeft--;
      run.count(0, 1);
      route.fire(activation);
      if (space.judge().brokenConstraint() == Judge.NONE_BROKEN) {
        return true;
      }
      route.cutTo(route.length() - 1);
    }
    return false;
  }

  private List<Activation> enabled(int step) {
    Activation general = steps.get(step);
    if (steps.isConcrete(step)) {
      return space.isEnabled(general) ? List.of(general) : List.of();
    }
    List<Activation> found = new ArrayList<>();
    space.choices().collect(new int[] {general.rule()}, found);
    run.budget().charge(found.size() / 8);
    found.removeIf(activation -> steps.numberOf(activation) != step);
    return found;
  }
}

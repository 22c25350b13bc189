package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.index.Opposites;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The steps from the input model to a space's present state, with their cost. */
public final class Route {
  private final Space space;
  private final Set<EStructuralFeature> ignored;

  /** The cost of the first 0, 1, 2, ... steps. */
  private final DoubleArrayList costs = DoubleArrayList.of(0);

  /** Takes the space back to the input model. From then on, only this route may move it. */
  public Route(Space space) {
    this.space = space;
    ignored = space.problem().ignored().stream().map(Opposites::stored).collect(Collectors.toSet());
    while (!space.history().isEmpty()) {
      space.undo();
    }
  }

  public int length() {
    return costs.size() - 1;
  }

  public double cost() {
    return costs.topDouble();
  }

  /** Returns a copy of the steps from the given one on. */
  public List<Activation> steps(int from) {
    return List.copyOf(space.history().subList(from, length()));
  }

  /** Returns the steps from the given one on, in a form that survives edits of the plan. */
  public List<Move> moves(int from) {
    return IntStream.range(from, length())
        .mapToObj(step -> new Move(space.history().get(step), changes(step).createdObjects()))
        .toList();
  }

  /** Takes an enabled step, without a look at the constraints. */
  public void fire(Activation activation) {
    double cost = cost() + space.cost(activation);
    space.refire(activation);
    costs.add(cost);
  }

  /** Undoes all but the first so many steps. */
  public void cutTo(int length) {
    while (length() > length) {
      space.undo();
      costs.popDouble();
    }
  }

  /** Goes to the end of a plan that is known to be valid, and returns how many steps that took. */
  public int follow(List<Activation> plan) {
    int shared = 0;
    List<Activation> history = space.history();
    while (shared < Math.min(length(), plan.size())
        && history.get(shared).equals(plan.get(shared))) {
      shared++;
    }
    restore(shared, plan.subList(shared, plan.size()));
    return plan.size() - shared;
  }

  /** Puts back the steps that once followed the first so many. */
  public void restore(int kept, List<Activation> rest) {
    cutTo(kept);
    rest.forEach(this::fire);
  }

  /**
   * Attempts moves that come from another plan, and passes over those that fail.
   *
   * @param attempt takes the step on this route if it can, and tells whether it did
   */
  public void replay(List<Move> moves, Predicate<Activation> attempt) {
    Map<Long, Long> newIds = new HashMap<>();
    for (Move move : moves) {
      if (attempt.test(renamed(move.activation(), cell -> newIds.getOrDefault(cell, cell)))
          && move.created().length > 0) {
        long[] created = changes(length() - 1).createdObjects();
        for (int i = 0; i < Math.min(created.length, move.created().length); i++) {
          newIds.put(move.created()[i], created[i]);
        }
      }
    }
  }

  Space space() {
    return space;
  }

  double costOfStep(int step) {
    return costs.getDouble(step + 1) - costs.getDouble(step);
  }

  Difference changes(int step) {
    return Difference.ofStep(space, step, ignored);
  }

  boolean keepsConstraints() {
    return space.judge().brokenConstraint() == Judge.NONE_BROKEN;
  }

  static Activation renamed(Activation activation, LongUnaryOperator cells) {
    long[] arguments = new long[activation.arguments().length];
    Arrays.setAll(arguments, i -> cells.applyAsLong(activation.arguments()[i]));
    return new Activation(activation.rule(), arguments);
  }
}

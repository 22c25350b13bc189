package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.action.Procedure;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.sameness.LoopOrder;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.internal.state.StateCoder;
import dev.cairn.dse.internal.workspace.Workspace;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Runs a step with the objects of its loops in other orders. A search keeps one of several equal
 * states, so it is exact only if every order gives the same state.
 */
final class OrderCheck {
  /** Up to so many objects, all orders are tried. */
  private static final int FEW_OBJECTS = 4;

  private static final int MOST_ORDERS = 24;
  private static final int[] NO_OBJECTS = {};

  private final Workspace workspace;
  private final StateCoder coder;
  private final LoopOrder order;

  OrderCheck(Workspace workspace, StateCoder coder, LoopOrder order) {
    this.workspace = workspace;
    this.coder = coder;
    this.order = order;
  }

  boolean isNeededFor(RuleDefinition rule) {
    return order.isInDoubt(rule);
  }

  /** Returns the loop at fault, if the order matters. The state stays as it is. */
  Optional<Position> findDependence(Procedure action, long[] arguments) {
    order.pretend(NO_OBJECTS, NO_OBJECTS);
    Optional<StateCode> usual = outcome(action, arguments);
    int[] objects = order.comparedObjects();
    if (objects.length == 0) {
      return Optional.empty();
    }
    Position loop = order.comparingLoop();
    try {
      for (int[] ids : otherOrders(objects)) {
        order.pretend(objects, ids);
        if (!outcome(action, arguments).equals(usual)) {
          return Optional.of(loop);
        }
      }
      return Optional.empty();
    } finally {
      order.pretend(NO_OBJECTS, NO_OBJECTS);
    }
  }

  /** A failure is an outcome too. If all orders fail, the search reports it when it fires. */
  private Optional<StateCode> outcome(Procedure action, long[] arguments) {
    workspace.beginAction();
    try {
      action.run(arguments);
      workspace.endAction();
      return Optional.of(coder.code());
    } catch (InputException | IllegalStateException failure) {
      return Optional.empty();
    } finally {
      workspace.undoAction();
    }
  }

  private static List<int[]> otherOrders(int[] objects) {
    List<int[]> orders = new ArrayList<>();
    if (objects.length <= FEW_OBJECTS) {
      permute(objects, 0, orders);
      return orders.subList(1, orders.size());
    }
    Random random = new Random(objects.length);
    // Each shuffle comes with its mirror, so that any two objects meet in both orders.
    for (int[] ids = objects.clone(); orders.size() < MOST_ORDERS; IntArrays.shuffle(ids, random)) {
      orders.add(ids.clone());
      orders.add(IntArrays.reverse(ids.clone()));
    }
    return orders.subList(1, MOST_ORDERS);
  }

  /** Adds every order of the ids from the given index on, the present one first. */
  private static void permute(int[] ids, int from, List<int[]> orders) {
    if (from == ids.length) {
      orders.add(ids);
    }
    for (int next = from; next < ids.length; next++) {
      int[] swapped = ids.clone();
      IntArrays.swap(swapped, from, next);
      permute(swapped, from + 1, orders);
    }
  }
}

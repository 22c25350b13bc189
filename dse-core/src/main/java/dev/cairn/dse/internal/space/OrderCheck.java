package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.action.Procedure;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.sameness.LoopOrder;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.internal.state.StateCoder;
import dev.cairn.dse.internal.workspace.Workspace;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.limit.Stoppable;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a step with the objects of its loops in other orders. A search keeps one of several equal
 * states, so it is exact only if every order gives the same state.
 */
final class OrderCheck {
  /** Up to so many, all orders are tried: those of six objects that differ. */
  private static final int MOST_ORDERS_PROVED = 720;

  private static final int ORDERS_SAMPLED = 24;
  private static final int[] NO_OBJECTS = {};

  private final Workspace workspace;
  private final StateCoder coder;
  private final LoopOrder order;
  private @Nullable Position sampledLoop;

  OrderCheck(Workspace workspace, StateCoder coder, LoopOrder order) {
    this.workspace = workspace;
    this.coder = coder;
    this.order = order;
  }

  boolean isNeededFor(RuleDefinition rule) {
    return order.isInDoubt(rule);
  }

  void startOver() {
    sampledLoop = null;
  }

  Optional<Position> sampledLoop() {
    return Optional.ofNullable(sampledLoop);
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
    long[] kinds = kinds(objects, arguments);
    boolean isProof = hasFewOrders(kinds);
    try {
      for (int[] ids : isProof ? allOrders(objects, kinds) : samples(objects)) {
        Stoppable.poll();
        order.pretend(objects, ids);
        if (!outcome(action, arguments).equals(usual)) {
          return Optional.of(loop);
        }
        // In this order, an inner loop may have met objects whose orders are not among those tried.
        isProof &=
            Arrays.stream(order.comparedObjects())
                .allMatch(object -> Arrays.binarySearch(objects, object) >= 0);
      }
      if (!isProof && sampledLoop == null) {
        sampledLoop = loop;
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

  /** Gives equal numbers to twins, which can swap places without any change to the state. */
  private long[] kinds(int[] objects, long[] arguments) {
    return Arrays.stream(objects)
        .mapToLong(
            object ->
                Arrays.stream(arguments).anyMatch(argument -> argument == object)
                    ? object
                    : coder.twinKey(object))
        .toArray();
  }

  private static List<int[]> samples(int[] objects) {
    List<int[]> orders = new ArrayList<>();
    Random random = new Random(objects.length);
    // Each shuffle comes with its mirror, so that any two objects meet in both orders.
    for (int[] ids = objects.clone();
        orders.size() < ORDERS_SAMPLED;
        IntArrays.shuffle(ids, random)) {
      orders.add(ids.clone());
      orders.add(IntArrays.reverse(ids.clone()));
    }
    return orders.subList(1, ORDERS_SAMPLED);
  }

  /** Returns every order that differs by more than a swap of twins. */
  private static List<int[]> allOrders(int[] objects, long[] kinds) {
    List<int[]> orders = new ArrayList<>();

    // The objects by kind; each order of the kinds hands out the ids in turn.
    int[] byKind = IntStream.range(0, objects.length).toArray();
    IntArrays.stableSort(byKind, (one, other) -> Long.compare(kinds[one], kinds[other]));
    long[] arrangement = Arrays.stream(kinds).sorted().toArray();
    do {
      int[] places = IntStream.range(0, objects.length).toArray();
      IntArrays.stableSort(
          places, (one, other) -> Long.compare(arrangement[one], arrangement[other]));
      int[] ids = new int[objects.length];
      for (int i = 0; i < ids.length; i++) {
        ids[byKind[i]] = objects[places[i]];
      }
      orders.add(ids);
    } while (advance(arrangement));
    return orders;
  }

  private static boolean hasFewOrders(long[] kinds) {
    Map<Long, Integer> seen = new HashMap<>();
    long orders = 1;
    for (int i = 0; i < kinds.length && orders <= MOST_ORDERS_PROVED; i++) {
      orders = orders * (i + 1) / seen.merge(kinds[i], 1, Integer::sum);
    }
    return orders <= MOST_ORDERS_PROVED;
  }

  /** Moves on to the next arrangement in lexicographic order, if there is one. */
  private static boolean advance(long[] values) {
    int rise = values.length - 2;
    while (rise >= 0 && values[rise] >= values[rise + 1]) {
      rise--;
    }
    if (rise < 0) {
      return false;
    }
    int larger = values.length - 1;
    while (values[larger] <= values[rise]) {
      larger--;
    }
    LongArrays.swap(values, rise, larger);
    LongArrays.reverse(values, rise + 1, values.length);
    return true;
  }
}

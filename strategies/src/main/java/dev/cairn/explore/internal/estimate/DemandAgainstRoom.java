package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Dimension;
import dev.cairn.explore.internal.load.Layout;
import dev.cairn.explore.internal.load.Prospects;
import dev.cairn.explore.internal.load.Rivals;
import dev.cairn.explore.internal.need.Remedy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Compares what items take with what the bins have in which they can end. That may show that no
 * plan exists, or how many items must leave a bin that is too full.
 */
public final class DemandAgainstRoom implements Bound {
  /** Each kind costs a pass over all items and bins. */
  private static final int MOST_KINDS = 32;

  private static final int MOST_REASONS = 5;

  private final Space space;
  private final Board board;
  private final Layout layout;
  private final Prospects prospects;
  private final Set<String> reasons = new LinkedHashSet<>();

  private DemandAgainstRoom(Board board, Space space) {
    this.space = space;
    this.board = board;
    layout = board.layout();
    prospects = new Prospects(board);
  }

  /** The board must be of the space's present state. */
  public static Bound of(Board board, Space space) {
    return board.restrictions().placement().isSealed() && board.layout().isPlain()
        ? new DemandAgainstRoom(board, space)
        : Bound.NONE;
  }

  @Override
  public double leastRemainingCost() {
    List<Dimension> certain = board.dimensions().stream().filter(Dimension::isCertain).toList();
    int[] items = IntStream.range(0, layout.items()).filter(prospects::endsInABin).toArray();
    for (Prospects.Kind kind :
        Arrays.stream(items).mapToObj(prospects::kindOf).distinct().limit(MOST_KINDS).toList()) {
      BitSet open = new BitSet();
      IntStream.range(0, layout.bins())
          .filter(bin -> prospects.mayGo(kind, bin))
          .forEach(open::set);
      BitSet covered = new BitSet();
      Arrays.stream(items)
          .filter(item -> kind.covers(prospects.kindOf(item)))
          .forEach(covered::set);
      certain.forEach(dimension -> compare(dimension, covered, open));
      covered.stream()
          .filter(item -> !prospects.mayStay(item) && reasons.size() < MOST_REASONS)
          .forEach(item -> countBins(item, covered, open));
    }
    return reasons.isEmpty()
        ? certain.stream().filter(Dimension::isGoal).mapToDouble(this::costOfRelief).max().orElse(0)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public List<String> reasons() {
    return reasons.stream().limit(MOST_REASONS).toList();
  }

  /** A group that no move may add to keeps at most what may stay in it. */
  private void compare(Dimension dimension, BitSet items, BitSet openBins) {
    Map<Integer, Double> rooms = new TreeMap<>();
    openBins.stream()
        .map(dimension::groupOf)
        .forEach(group -> rooms.put(group, Double.POSITIVE_INFINITY));
    double largest =
        rooms.keySet().stream()
            .mapToDouble(dimension::limit)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    double demand = 0;
    int count = 0;
    for (int place = 0; place < dimension.members(); place++) {
      int item = dimension.member(place);
      double amount = items.get(item) ? dimension.amount(place) : 0;
      demand += amount;
      count += items.get(item) ? 1 : 0;
      if (prospects.mayStay(item)) {
        rooms.merge(dimension.groupOf(layout.homeOf(item)), amount, Double::sum);
      } else if (dimension.exceeds(amount, largest)) {
        reasons.add(
            nameOf(item)
                + " needs "
                + grouped(amount)
                + " of "
                + dimension.name()
                + ", and no place that it may go to has more than "
                + grouped(largest)
                + ".");
      }
    }
    double room = 0;
    for (Map.Entry<Integer, Double> group : rooms.entrySet()) {
      room += Math.min(group.getValue(), dimension.limit(group.getKey()));
    }
    if (dimension.exceeds(demand, room)) {
      reasons.add(
          "Placing "
              + counted(count)
              + " needs "
              + grouped(demand)
              + " of "
              + dimension.name()
              + ", "
              + grouped(room)
              + " remain.");
    }
  }

  /** Items that are all each other's rivals need a bin each. */
  private void countBins(int item, BitSet covered, BitSet openBins) {
    if (openBins.isEmpty()) {
      reasons.add(nameOf(item) + " needs another place, and there is none that it may go to.");
      return;
    }
    int[] rivals = rivalsOf(item).filter(covered::get).toArray();
    if (rivals.length < openBins.cardinality()) {
      return;
    }
    BitSet apart = new BitSet();
    BitSet bins = (BitSet) openBins.clone();
    apart.set(item);
    for (int rival : rivals) {
      if (rivalsOf(rival).filter(apart::get).count() == apart.cardinality()) {
        apart.set(rival);
        if (prospects.mayStay(rival)) {
          bins.set(layout.homeOf(rival));
        }
      }
    }
    if (apart.cardinality() > bins.cardinality()) {
      reasons.add(
          apart.stream().mapToObj(this::nameOf).collect(Collectors.joining(", "))
              + " need "
              + apart.cardinality()
              + " different places, "
              + bins.cardinality()
              + " remain.");
    }
  }

  private IntStream rivalsOf(int item) {
    return Arrays.stream(board.rivalsOf(item))
        .filter(Rivals::neverShare)
        .flatMapToInt(rivals -> Arrays.stream(rivals.items()))
        .distinct();
  }

  /**
   * A group over its limit loses at least as many items as if the largest went, and they cost at
   * least as the cheapest do.
   */
  private double costOfRelief(Dimension dimension) {
    Map<Integer, List<Integer>> placesByGroup = new TreeMap<>();
    for (int place = 0; place < dimension.members(); place++) {
      int group = dimension.groupOf(layout.homeOf(dimension.member(place)));
      if (dimension.exceeds(dimension.used(group), dimension.limit(group))) {
        placesByGroup.computeIfAbsent(group, unused -> new ArrayList<>()).add(place);
      }
    }
    StepCosts costs = new StepCosts(space);
    BigDecimal total = BigDecimal.ZERO;
    for (Map.Entry<Integer, List<Integer>> group : placesByGroup.entrySet()) {
      double[] amounts =
          group.getValue().stream().mapToDouble(dimension::amount).sorted().toArray();
      int staying = 0;
      for (double kept = 0;
          staying < amounts.length
              && !dimension.exceeds(kept + amounts[staying], dimension.limit(group.getKey()));
          staying++) {
        kept += amounts[staying];
      }
      total =
          group.getValue().stream()
              .map(place -> leastCostOfMoving(dimension.member(place), costs))
              .sorted()
              .limit(amounts.length - staying)
              .reduce(total, BigDecimal::add);
    }
    return costs.asBound(total);
  }

  private BigDecimal leastCostOfMoving(int item, StepCosts costs) {
    return board.restrictions().placement().moves().stream()
        .map(
            move ->
                costs.leastOf(
                    Remedy.anyOf(move.rule(), space).with(move.item(), layout.cellOfItem(item))))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private String nameOf(int item) {
    return String.valueOf(space.names().plain(layout.cellOfItem(item)));
  }

  private String counted(int items) {
    return Texts.counted(items, "instance") + " of " + board.restrictions().placement().itemClass();
  }

  private static String grouped(double amount) {
    return amount == Math.rint(amount) ? Texts.grouped((long) amount) : String.valueOf(amount);
  }
}

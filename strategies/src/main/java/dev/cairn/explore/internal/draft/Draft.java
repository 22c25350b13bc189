package dev.cairn.explore.internal.draft;

import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Layout;
import dev.cairn.explore.internal.load.Rivals;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where each item is to end, and when it moves. An item moves at most once, and the moves keep the
 * board's limits at every moment if they are made in the order of their times.
 */
public final class Draft {
  private static final int NOWHERE = Layout.NOWHERE;

  /** Makes fewer moves better where moves are free. */
  private static final double LEAST_COST = 1e-6;

  /** Why an item is not simply left where it is. */
  enum Duty {
    NONE,
    /** Its bin is too full; another item may go in its place. */
    MAKE_ROOM,
    LEAVE
  }

  private record Edit(int item, int bin, double time, Duty duty) {}

  /** A state to come back to, across any number of commits. */
  public static final class Snapshot {
    private final List<Edit> items = new ArrayList<>();

    private Snapshot() {}
  }

  final Layout layout;
  final Room room;
  final Permits permits;

  /**
   * The items that are in another bin, those of them that only make way, and those with no bin yet.
   */
  final ItemSet moved;

  final ItemSet pushed;
  final ItemSet unplaced;

  private final Board board;
  private final boolean pricesBins;
  private final int[] bins;
  private final double[] times;
  private final Duty[] duties;
  private final double[] costs;
  private final double[] usualCosts;
  private final IntArrayList[] residents;
  private final IntArrayList[] leavers;
  private final boolean[] isShut;
  private final List<Edit> journal = new ArrayList<>();
  private double cost;

  public Draft(Board board) {
    this.board = board;
    layout = board.layout();
    room = new Room(board);
    permits = new Permits(board);
    pricesBins = board.pricesBins();
    int items = layout.items();
    moved = new ItemSet(items);
    pushed = new ItemSet(items);
    unplaced = new ItemSet(items);
    bins = IntStream.range(0, items).map(layout::homeOf).toArray();
    times = new double[items];
    costs = new double[items];
    usualCosts = new double[items];
    duties = new Duty[items];
    Arrays.fill(duties, Duty.NONE);
    residents = new IntArrayList[layout.bins()];
    leavers = new IntArrayList[layout.bins()];
    isShut = new boolean[layout.bins()];
    for (int bin = 0; bin < isShut.length; bin++) {
      residents[bin] = new IntArrayList();
      leavers[bin] = new IntArrayList();
      isShut[bin] = !board.isReceptive(bin);
    }
    for (int item = 0; item < items; item++) {
      if (bins[item] != NOWHERE) {
        residents[bins[item]].add(item);
      }
    }
  }

  public Board board() {
    return board;
  }

  public int binOf(int item) {
    return bins[item];
  }

  double timeOf(int item) {
    return times[item];
  }

  Duty dutyOf(int item) {
    return duties[item];
  }

  boolean isAtHome(int item) {
    return bins[item] == layout.homeOf(item);
  }

  IntArrayList residentsOf(int bin) {
    return residents[bin];
  }

  IntArrayList leaversOf(int bin) {
    return leavers[bin];
  }

  boolean isShut(int bin) {
    return isShut[bin];
  }

  /** Says whether the bin takes no more items. */
  public void shut(int bin, boolean shut) {
    isShut[bin] = shut || !board.isReceptive(bin);
  }

  /** Returns how much the bin can hold, over all dimensions. */
  public double capacityOf(int bin) {
    return isShut[bin]
        ? 0
        : IntStream.range(0, room.dimensions)
            .mapToDouble(k -> room.scales[k] * room.limit(bin, k))
            .sum();
  }

  public double costOfEmptying(int bin) {
    return residents[bin]
        .intStream()
        .mapToDouble(item -> board.isMovable(item) ? usualCostOf(item) : Double.POSITIVE_INFINITY)
        .sum();
  }

  /** Returns those of the bins, in their order, that can all go with room enough left in total. */
  public List<Integer> dispensable(Collection<Integer> candidates) {
    double[] spare = new double[room.dimensions];
    for (int bin = 0; bin < isShut.length; bin++) {
      for (int k = 0; k < spare.length && !isShut[bin]; k++) {
        spare[k] += room.free(bin, k);
      }
    }
    List<Integer> going = new ArrayList<>();
    for (int bin : candidates) {
      double[] left = new double[spare.length];
      Arrays.setAll(
          left,
          k ->
              room.isShared(k)
                  ? 0
                  : spare[k] - room.limit(bin, k) + (isShut[bin] ? room.free(bin, k) : 0));
      if (Arrays.stream(left).allMatch(amount -> amount >= 0)
          && costOfEmptying(bin) < Double.POSITIVE_INFINITY) {
        going.add(bin);
        System.arraycopy(left, 0, spare, 0, left.length);
      }
    }
    return going;
  }

  public double cost() {
    return cost;
  }

  public boolean isComplete() {
    return unplaced.size() == 0;
  }

  /** Tells whether no draft with the same duties can cost less. */
  public boolean isCheapest() {
    return isComplete() && pushed.size() == 0 && !pricesBins;
  }

  boolean pricesBins() {
    return pricesBins;
  }

  double costOf(int item, int bin) {
    if (bin == NOWHERE || bin == layout.homeOf(item)) {
      return 0;
    }
    return pricesBins ? LEAST_COST + board.costOf(item, bin) : usualCostOf(item);
  }

  double usualCostOf(int item) {
    if (usualCosts[item] == 0) {
      usualCosts[item] = LEAST_COST + board.costOf(item, item % layout.bins());
    }
    return usualCosts[item];
  }

  /** Returns the items that move, in the order of their moves. */
  public int[] schedule() {
    int[] order = displaced().sorted().toArray();
    IntArrays.mergeSort(order, (one, other) -> Double.compare(times[one], times[other]));
    return order;
  }

  private IntStream displaced() {
    return IntStream.concat(Arrays.stream(moved.toArray()), Arrays.stream(unplaced.toArray()));
  }

  /** Takes an item out of its bin. If that is its home, it leaves at the given time. */
  void lift(int item, double time, Duty duty) {
    boolean startsMoving = isAtHome(item) && duties[item] == Duty.NONE;
    edit(item, NOWHERE, startsMoving ? time : times[item], duty);
  }

  /** Takes an item that moves already out of its new bin. */
  void lift(int item) {
    edit(item, NOWHERE, times[item], duties[item]);
  }

  /** Puts a lifted item into a bin. At home it has no duty any more. */
  void put(int item, int bin) {
    edit(item, bin, times[item], bin == layout.homeOf(item) ? Duty.NONE : duties[item]);
  }

  /** Tells whether a lifted item can be in the bin from its time on; at home, all the time. */
  boolean admits(int item, int bin) {
    return mayEnter(item, bin) && room.fits(item, bin) && fitsInTime(item, bin);
  }

  /** Like {@link #admits}, if the bin had room. */
  boolean mayEnter(int item, int bin) {
    boolean isHome = bin == layout.homeOf(item);
    return (isHome ? duties[item] != Duty.LEAVE : (!isShut[bin] && permits.allows(item, bin)))
        && !meetsRivals(item, bin, isHome);
  }

  private boolean meetsRivals(int item, int bin, boolean isHome) {
    for (Rivals rivals : board.rivalsOf(item)) {
      double weight = 0;
      boolean hasNewcomer = !isHome;
      for (int place = 0; place < rivals.items().length; place++) {
        int rival = rivals.items()[place];
        int home = layout.homeOf(rival);
        boolean endsThere = bins[rival] != NOWHERE && rivals.clash().test(bin, bins[rival]);
        boolean leavesLater =
            !isHome
                && home != NOWHERE
                && bins[rival] != home
                && times[rival] >= times[item]
                && rivals.clash().test(bin, home);
        weight += endsThere || leavesLater ? rivals.weight().applyAsDouble(place) : 0;
        hasNewcomer |= endsThere && bins[rival] != home;
      }
      if (hasNewcomer && weight > 0 && weight > rivals.allowance().applyAsDouble(bin)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The end state has room; so must the moment of each arrival, while some leavers are still there.
   */
  private boolean fitsInTime(int item, int bin) {
    boolean isHome = bin == layout.homeOf(item);
    if (leavers[bin].size() == (isHome ? 1 : 0)) {
      return true;
    }
    for (int i = 0; i < residents[bin].size(); i++) {
      int other = residents[bin].getInt(i);
      if (!isAtHome(other)
          && (isHome || times[other] >= times[item])
          && !fitsAt(times[other], item, bin)) {
        return false;
      }
    }
    return isHome || fitsAt(times[item], item, bin);
  }

  private boolean fitsAt(double time, int item, int bin) {
    for (int k = 0; k < room.dimensions; k++) {
      double free = room.free(bin, k) - room.demand(item, k);
      for (int i = 0; i < leavers[bin].size(); i++) {
        int leaver = leavers[bin].getInt(i);
        free -= leaver != item && times[leaver] >= time ? room.demand(leaver, k) : 0;
      }
      for (int i = 0; free < 0 && i < residents[bin].size(); i++) {
        int other = residents[bin].getInt(i);
        free += !isAtHome(other) && times[other] > time ? room.demand(other, k) : 0;
      }
      if (free < 0 && room.isStrict[k]) {
        return false;
      }
    }
    return true;
  }

  int mark() {
    return journal.size();
  }

  void rollBack(int mark) {
    while (journal.size() > mark) {
      apply(journal.remove(journal.size() - 1));
    }
  }

  /** Forgets all marks. */
  void commit() {
    journal.clear();
  }

  /** Returns the state before the changes since the latest commit. */
  Snapshot saveCommitted() {
    List<Edit> redo = journal.stream().map(edit -> stateOf(edit.item())).toList();
    List<Edit> undo = List.copyOf(journal);
    rollBack(0);
    Snapshot snapshot = save();
    redo.forEach(this::apply);
    journal.addAll(undo);
    return snapshot;
  }

  private Edit stateOf(int item) {
    return new Edit(item, bins[item], times[item], duties[item]);
  }

  public Snapshot save() {
    Snapshot snapshot = new Snapshot();
    displaced().forEach(item -> snapshot.items.add(stateOf(item)));
    return snapshot;
  }

  public void restore(Snapshot snapshot) {
    displaced().forEach(item -> apply(new Edit(item, layout.homeOf(item), 0, Duty.NONE)));
    snapshot.items.forEach(this::apply);
    commit();
  }

  private void edit(int item, int bin, double time, Duty duty) {
    journal.add(stateOf(item));
    apply(new Edit(item, bin, time, duty));
  }

  private void apply(Edit edit) {
    int item = edit.item();
    int from = bins[item];
    int to = edit.bin();
    int home = layout.homeOf(item);
    if (from != NOWHERE) {
      residents[from].rem(item);
    }
    if (to != NOWHERE) {
      residents[to].add(item);
    }
    if (home != NOWHERE && from == home && to != home) {
      leavers[home].add(item);
    } else if (home != NOWHERE && from != home && to == home) {
      leavers[home].rem(item);
    }
    room.take(item, from, -1);
    room.take(item, to, 1);
    cost -= costs[item];
    costs[item] = costOf(item, to);
    cost += costs[item];
    bins[item] = to;
    times[item] = edit.time();
    duties[item] = edit.duty();
    moved.set(item, to != NOWHERE && to != home);
    pushed.set(item, to != NOWHERE && to != home && edit.duty() != Duty.LEAVE);
    unplaced.set(item, to == NOWHERE && (home != NOWHERE || edit.duty() != Duty.NONE));
  }
}

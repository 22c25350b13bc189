package dev.cairn.explore.internal.load;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** One resource: what each item takes of it, and how much each group of bins has. */
public final class Dimension {
  /** The items that take some, ascending, with their amounts. */
  static final class Shares {
    private final IntArrayList items = new IntArrayList();
    private final DoubleArrayList amounts = new DoubleArrayList();
    private double total;
    private boolean areAmounts = true;

    void add(int item, double amount) {
      if (items.isEmpty() || items.topInt() != item) {
        items.add(item);
        amounts.add(amount);
      } else {
        amounts.add(amounts.popDouble() + amount);
      }
      total += amount;
      areAmounts &= amount >= 0 && Double.isFinite(amount);
    }

    /** A negative share would make room, which nothing here allows for. */
    boolean areAmounts() {
      return areAmounts && total > 0;
    }

    int item(int place) {
      return items.getInt(place);
    }

    double amount(int place) {
      return amounts.getDouble(place);
    }

    double total() {
      return total;
    }
  }

  interface Limits {
    /** Returns the most that the group's items may take, given what they take now. */
    double limitOf(int group, double used);

    /** Tells whether the limits asked for so far hold at the end of every plan. */
    boolean areCertain();

    boolean areWhole();
  }

  private final String name;
  private final boolean isGoal;
  private final Shares shares;
  private final int[] groupOfBin;
  private final int groups;
  private final Limits source;
  private final Int2DoubleOpenHashMap used = new Int2DoubleOpenHashMap();
  private final Int2DoubleOpenHashMap limits = new Int2DoubleOpenHashMap();

  Dimension(
      String name,
      boolean isGoal,
      Shares shares,
      int[] groupOfBin,
      int groups,
      Layout layout,
      Limits source) {
    this.name = name;
    this.isGoal = isGoal;
    this.shares = shares;
    this.groupOfBin = groupOfBin;
    this.groups = groups;
    this.source = source;
    for (int place = 0; place < members(); place++) {
      used.addTo(groupOf(layout.homeOf(member(place))), amount(place));
    }
  }

  /** Returns the attribute that holds the limit, or else where the limit is stated. */
  public String name() {
    return name;
  }

  /** Tells whether the limit need only hold at the end. */
  public boolean isGoal() {
    return isGoal;
  }

  /** Returns the number of items that take some. */
  public int members() {
    return shares.items.size();
  }

  public int member(int place) {
    return shares.item(place);
  }

  public double amount(int place) {
    return shares.amount(place);
  }

  public double total() {
    return shares.total();
  }

  public int groups() {
    return groups;
  }

  /** Gives {@link Layout#NOWHERE} for that, and for a bin that counts towards no limit. */
  public int groupOf(int bin) {
    return bin == Layout.NOWHERE ? bin : groupOfBin[bin];
  }

  public double used(int group) {
    return used.get(group);
  }

  /** Returns infinity if all items together stay within the limit. */
  public double limit(int group) {
    return group == Layout.NOWHERE
        ? Double.POSITIVE_INFINITY
        : limits.computeIfAbsent(group, unused -> source.limitOf(group, used(group)));
  }

  /** Tells whether the amounts and the limits hold at the end of every plan. */
  public boolean isCertain() {
    for (int group = 0; group < groups && source.areCertain(); group++) {
      limit(group);
    }
    return source.areCertain();
  }

  /** Tells whether an amount is more than a limit for sure, whatever sums of fractions round to. */
  public boolean exceeds(double amount, double limit) {
    // Each addition here, and each halving that found the limit, errs by a last place of the total.
    return amount
        > limit + (source.areWhole() ? 0 : 4.0 * (members() + groups) * Math.ulp(shares.total()));
  }
}

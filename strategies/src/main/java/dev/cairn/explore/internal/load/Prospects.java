package dev.cairn.explore.internal.load;

import java.util.List;

/** Where the items of a sealed placement can be at the end of any plan, whatever its steps. */
public final class Prospects {
  /** Items of one kind are barred from the same bins, and moved by the same clauses. */
  public record Kind(long bars, long ways) {
    /** Tells whether the other kind can go nowhere that this one cannot. */
    public boolean covers(Kind other) {
      return (bars & ~other.bars) == 0 && (other.ways & ~ways) == 0;
    }
  }

  private final Restrictions restrictions;
  private final Layout layout;
  private final Sieve bars;
  private final Sieve permits;

  public Prospects(Board board) {
    restrictions = board.restrictions();
    layout = board.layout();
    bars = new Sieve(restrictions.lastingBars, layout);
    // A sieve drops the conditions beyond its last bit, and a move must never be overlooked.
    permits =
        new Sieve(
            restrictions.lastingPermits.size() > Sieve.MOST_CONDITIONS
                ? List.of(new Sieve.Condition(item -> true, bin -> true, null))
                : restrictions.lastingPermits,
            layout);
  }

  public Kind kindOf(int item) {
    return new Kind(bars.itemBits(item), permits.itemBits(item));
  }

  /** Tells whether a move may put an item of the kind into the bin for good. */
  public boolean mayGo(Kind kind, int bin) {
    return (kind.bars() & bars.binBits(bin)) == 0 && (kind.ways() & permits.binBits(bin)) != 0;
  }

  public boolean mayStay(int item) {
    return layout.homeOf(item) != Layout.NOWHERE
        && (bars.itemBits(item) & bars.binBits(layout.homeOf(item))) == 0;
  }

  public boolean endsInABin(int item) {
    return layout.homeOf(item) != Layout.NOWHERE
        || restrictions.boundToBePlaced.stream()
            .anyMatch(test -> test.test(layout.cellOfItem(item)));
  }
}

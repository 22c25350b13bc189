package dev.cairn.explore.internal.load;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One placement in the present state, as numbers. Its parts are read when they are first asked for,
 * so the space should have moved by nothing but the placement's moves since.
 */
public final class Board {
  /**
   * A dimension of fewer items than this share, such as one service's, is kept as a list of rivals.
   */
  private static final int ITEMS_PER_MEMBER_OF_A_COMMON_DIMENSION = 16;

  private static final int DIMENSIONS_ALWAYS_COMMON = 4;

  private final Restrictions restrictions;
  private final Space space;
  private final Layout layout;
  private final List<Dimension> common = new ArrayList<>();
  private final Map<Integer, List<Rivals>> rivalsInDimensions = new HashMap<>();
  private final @Nullable Rivals[][] rivals;
  private final Sieve permits;
  private final Sieve bars;

  public Board(Restrictions restrictions, Space space) {
    this.restrictions = restrictions;
    this.space = space;
    layout = new Layout(restrictions.placement, space.workspace().store());
    rivals = new Rivals[layout.items()][];
    permits = new Sieve(restrictions.permits, layout);
    bars = new Sieve(restrictions.bars, layout);
    for (Load load : restrictions.loads) {
      List<Dimension> dimensions = load.read(layout);
      for (Dimension dimension : dimensions) {
        if (dimensions.size() <= DIMENSIONS_ALWAYS_COMMON
            || dimension.members() * ITEMS_PER_MEMBER_OF_A_COMMON_DIMENSION > layout.items()) {
          common.add(dimension);
        } else {
          addRivalsWithin(dimension);
        }
      }
    }
  }

  private void addRivalsWithin(Dimension dimension) {
    int[] members = IntStream.range(0, dimension.members()).map(dimension::member).toArray();
    for (int place = 0; place < members.length; place++) {
      rivalsInDimensions
          .computeIfAbsent(members[place], unused -> new ArrayList<>())
          .add(Rivals.within(dimension, members, place));
    }
  }

  public Restrictions restrictions() {
    return restrictions;
  }

  public Layout layout() {
    return layout;
  }

  /** Returns the dimensions that many items take some of. */
  public List<Dimension> dimensions() {
    return common;
  }

  public Rivals[] rivalsOf(int item) {
    Rivals[] known = rivals[item];
    if (known == null) {
      List<Rivals> all = new ArrayList<>(rivalsInDimensions.getOrDefault(item, List.of()));
      restrictions.rivalries.forEach(rivalry -> all.addAll(rivalry.rivalsOf(item, layout)));
      all.removeIf(some -> some.items().length == 0);
      known = all.toArray(Rivals[]::new);
      rivals[item] = known;
    }
    return known;
  }

  /** Tells whether some move may take the item, to some bin. */
  public boolean isMovable(int item) {
    return permits.itemBits(item) != 0;
  }

  /** Tells whether some move may put some item into the bin. */
  public boolean isReceptive(int bin) {
    return permits.binBits(bin) != 0;
  }

  /**
   * Tells whether a move's conditions other than loads hold of the pair, and nothing forbids it.
   */
  public boolean allows(int item, int bin) {
    return !bars.anyHolds(item, bin) && permits.anyHolds(item, bin);
  }

  /** Tells whether the cost of moving an item may depend on where it goes. */
  public boolean pricesBins() {
    return restrictions.ways.stream().anyMatch(Restrictions.Way::pricesBins)
        || restrictions.placement.moves().size() > 1;
  }

  /** Returns a guess at the cost of moving the item to the bin. */
  public double costOf(int item, int bin) {
    double least = Double.POSITIVE_INFINITY;
    long suitable = permits.itemBits(item) & permits.binBits(bin);
    for (int i = 0; i < restrictions.ways.size(); i++) {
      if (suitable == 0 || (suitable >>> i & 1) != 0) {
        least =
            Math.min(
                least,
                restrictions
                    .ways
                    .get(i)
                    .price()
                    .of(layout.cellOfItem(item), layout.cellOfBin(bin)));
      }
    }
    return least;
  }

  /** Returns the cheapest enabled step that puts the item into the bin, if there is one. */
  public @Nullable Activation step(int item, int bin) {
    Activation cheapest = null;
    for (Restrictions.Way way : restrictions.ways) {
      for (long[] match : way.arguments().matches(layout.cellOfItem(item), layout.cellOfBin(bin))) {
        Activation step =
            new Activation(way.move().rule(), Arrays.copyOfRange(match, 2, match.length));
        if (space.hasUsesLeft(step.rule())
            && (cheapest == null || space.cost(step) < space.cost(cheapest))) {
          cheapest = step;
        }
      }
    }
    return cheapest;
  }
}

package dev.cairn.explore.internal.load;

import java.util.function.IntToDoubleFunction;

/**
 * Other items that weigh against one item wherever their bins clash with its own.
 *
 * @param allowance for each bin, the weight that may stand against the item there
 * @param neverShare whether no plan can end with one of them in the item's bin
 */
public record Rivals(
    int[] items,
    IntToDoubleFunction weight,
    Clash clash,
    IntToDoubleFunction allowance,
    boolean neverShare) {
  /** Relates the item's bin to a rival's. */
  public interface Clash {
    boolean test(int own, int other);
  }

  static Rivals excluding(int[] items, Clash clash, boolean neverShare) {
    return new Rivals(items, place -> 1, clash, bin -> 0, neverShare);
  }

  /** Returns the other members of a dimension, for the one at a place. */
  static Rivals within(Dimension dimension, int[] members, int place) {
    return new Rivals(
        members,
        other -> other == place ? 0 : dimension.amount(other),
        (own, other) -> dimension.groupOf(own) == dimension.groupOf(other),
        bin -> dimension.limit(dimension.groupOf(bin)) - dimension.amount(place),
        false);
  }
}

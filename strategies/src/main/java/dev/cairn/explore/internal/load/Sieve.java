package dev.cairn.explore.internal.load;

import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.search.KeyedSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Some conditions on a pair of an item and a bin. What each says of the item alone, and of the bin
 * alone, is kept as a bit, so that most pairs are decided with no search.
 */
final class Sieve {
  /** Holds of a pair if all three parts do. */
  record Condition(LongPredicate ofItem, LongPredicate ofBin, @Nullable PairTest ofBoth) {
    static Condition of(Clause clause, int item, int bin, Clauses clauses) {
      Clause.Split parts = clause.split(item, bin);
      KeyedSearch both =
          parts.both().atoms().isEmpty()
              ? null
              : clauses.search(parts.both(), List.of(item, bin), List.of());
      return new Condition(
          test(parts.first(), item, clauses),
          test(parts.second(), bin, clauses),
          both == null ? null : both::hasMatch);
    }

    static LongPredicate test(Clause clause, int variable, Clauses clauses) {
      return clause.atoms().isEmpty() && !clause.isConstant(variable)
          ? cell -> true
          : clauses.search(clause, List.of(variable), List.of())::hasMatch;
    }
  }

  interface PairTest {
    boolean test(long item, long bin);
  }

  static final int MOST_CONDITIONS = Long.SIZE;

  private final List<Condition> conditions;
  private final Layout layout;
  private final long[] itemBits;
  private final long[] binBits;
  private final BitSet knownItems = new BitSet();

  Sieve(List<Condition> conditions, Layout layout) {
    this.conditions = conditions.subList(0, Math.min(conditions.size(), MOST_CONDITIONS));
    this.layout = layout;
    itemBits = new long[layout.items()];
    binBits = new long[layout.bins()];
    Arrays.setAll(binBits, bin -> bitsOf(Condition::ofBin, layout.cellOfBin(bin)));
  }

  private long bitsOf(Function<Condition, LongPredicate> part, long cell) {
    long bits = 0;
    for (int i = 0; i < conditions.size(); i++) {
      bits |= part.apply(conditions.get(i)).test(cell) ? 1L << i : 0;
    }
    return bits;
  }

  long itemBits(int item) {
    if (!knownItems.get(item)) {
      knownItems.set(item);
      itemBits[item] = bitsOf(Condition::ofItem, layout.cellOfItem(item));
    }
    return itemBits[item];
  }

  long binBits(int bin) {
    return binBits[bin];
  }

  /** Tells whether any condition holds of the pair, by the bits as they were first read. */
  boolean anyHolds(int item, int bin) {
    for (long bits = itemBits(item) & binBits[bin]; bits != 0; bits &= bits - 1) {
      PairTest both = conditions.get(Long.numberOfTrailingZeros(bits)).ofBoth();
      if (both == null || both.test(layout.cellOfItem(item), layout.cellOfBin(bin))) {
        return true;
      }
    }
    return false;
  }
}

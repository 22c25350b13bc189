package dev.cairn.explore.internal.load;

import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A number in a clause to which each item adds an amount of its own, whichever bin it is in.
 *
 * @param sign 1 if the number grows as items come, and -1 if it falls
 * @param itemKeys the variables of the clause that pick the items that count, such as a resource
 * @param binKeys those that pick the bins that count together, such as one bin or a rack
 * @param isConstant whether it is a sum whose amounts and groups are the same in every state
 */
record Meter(
    Atom atom,
    int variable,
    Type type,
    int sign,
    List<Integer> itemKeys,
    List<Integer> binKeys,
    boolean isConstant,
    Reader reader) {
  /** Reads the present state. */
  interface Reader {
    /** Gives each share of an item, with the values of the item keys. */
    void shares(Layout layout, ShareConsumer consumer);

    /**
     * Returns the values of the bin keys for each bin: null if it counts nowhere, or in several
     * groups.
     */
    @Nullable LongList[] groups(Layout layout);

    /** Returns the number for a group, if that need not be the sum of its items. */
    default OptionalDouble level(LongList group) {
      return OptionalDouble.empty();
    }
  }

  interface ShareConsumer {
    void accept(int item, LongList keys, long amount);
  }
}

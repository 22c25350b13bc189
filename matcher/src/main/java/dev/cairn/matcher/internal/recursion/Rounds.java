package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.limit.OverflowException;
import dev.cairn.matcher.internal.pattern.Pattern;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;

/**
 * Solves a recursion through negation or aggregation. Each round finds the least fixpoint while
 * those read the matches of the round before, until two rounds agree. On well-founded data each
 * round settles one more level, and there is no other solution. The rounds always start from no
 * matches, so the result does not depend on earlier edits.
 */
final class Rounds {
  /** For a recursion over values, whose depth the model does not bound. */
  private static final int SPARE_ROUNDS = 1000;

  /** A sum around a cycle never repeats, and on a large model the limit is far away. */
  private static final int ROUNDS_BETWEEN_CHECKS = 1000;

  private static final String NO_CYCLES =
      "@SafeRecursion needs data on which no match depends on itself through 'neg' or an aggregate, so look for a cycle";

  private final List<Assumption> assumptions;
  private final List<Fixpoint.Rule> rules;
  private final FactStore store;

  Rounds(List<Assumption> assumptions, List<Fixpoint.Rule> rules, FactStore store) {
    this.rules = rules;
    this.assumptions = assumptions;
    this.store = store;
  }

  void run(Runnable leastFixpoint) {
    if (assumptions.isEmpty()) {
      leastFixpoint.run();
      return;
    }
    assumptions.forEach(Assumption::clear);
    LongOpenHashSet seen = new LongOpenHashSet();
    while (true) {
      try {
        leastFixpoint.run();
      } catch (OverflowException overflow) {
        // A sum around a cycle may grow that far before any other sign shows.
        throw new OverflowException(
            assumptions.get(0).pattern().position(), overflow.reason() + ". " + NO_CYCLES);
      }
      boolean changed = false;
      long fingerprint = 0;
      long mostRounds = SPARE_ROUNDS;
      for (Assumption assumption : assumptions) {
        changed |= assumption.revise();
        fingerprint = HashCommon.murmurHash3(fingerprint + assumption.fingerprint());
        mostRounds += (long) store.objectCount() + assumption.table().size();
      }
      if (!changed && Support.isWellFounded(rules)) {
        return;
      } else if (!changed
          || !seen.add(fingerprint)
          || seen.size() > mostRounds
          || (seen.size() % ROUNDS_BETWEEN_CHECKS == 0 && !Support.isWellFounded(rules))) {
        throw illFounded();
      }
    }
  }

  private InputException illFounded() {
    Pattern pattern = assumptions.get(0).pattern();
    return new InputException(
        pattern.position(),
        "the matches of '" + pattern + "' are not defined on this model; " + NO_CYCLES);
  }
}

package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws a rule's candidates without repetition and without listing them. */
final class Shuffle {
  private final RuleMatches matches;
  private final long size;
  private final long stride;
  private long rank;
  private long drawn;

  Shuffle(RuleMatches matches, boolean enabled, SplittableRandom random) {
    this.matches = matches;
    size = enabled ? matches.countCandidates() : 0;
    rank = size == 0 ? 0 : random.nextLong(size);
    long candidate = size < 3 ? 1 : random.nextLong(1, size);
    while (greatestCommonDivisor(candidate, size) != 1) {
      candidate++;
    }
    stride = candidate;
  }

  /** Tells whether a candidate is left, with fewer than the given number drawn so far. */
  boolean hasMore(long most) {
    return drawn < Math.min(size, most);
  }

  boolean isExhausted() {
    return drawn == size;
  }

  /**
   * Draws a candidate, which may be no match. The rule must not have been counted in another state
   * since.
   */
  @Nullable Activation draw() {
    return matches.candidate(nextRank());
  }

  /** Like {@link #draw}, in a state that breaks a constraint. */
  @Nullable Activation peek() {
    return matches.peek(nextRank());
  }

  private long nextRank() {
    drawn++;
    rank = (rank + stride) % size;
    return rank;
  }

  private static long greatestCommonDivisor(long one, long other) {
    return other == 0 ? one : greatestCommonDivisor(other, one % other);
  }
}

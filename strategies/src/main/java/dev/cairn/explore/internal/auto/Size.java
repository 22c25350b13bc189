package dev.cairn.explore.internal.auto;

import dev.cairn.dse.internal.space.Space;
import java.util.stream.IntStream;

/**
 * What the size of the input says about the searches that can pay.
 *
 * @param isNarrow whether a state has few enough candidate steps to try them all
 * @param proofSteps what an exact search may spend on a plan in hand, if the user gave no limit
 */
record Size(boolean isNarrow, boolean hasFewCandidates, long proofSteps) {
  /** The steps spent on proving a plan optimal, on a tiny model. Steps on larger ones cost more. */
  private static final double PROOF_STEPS = 3e7;

  private static final double OBJECTS_THAT_HALVE_IT = 20;
  private static final long FEW_CANDIDATES = 100;
  private static final long LEAST_PROOF_STEPS = 2_000_000;
  private static final long WIDEST = 50_000;

  static Size of(Space space) {
    long candidates =
        IntStream.range(0, space.problem().rules().size())
            .mapToLong(rule -> Math.min(WIDEST + 1, space.matches(rule).countCandidates()))
            .sum();
    long bySize =
        (long) (PROOF_STEPS / (1 + Math.pow(space.inputObjects() / OBJECTS_THAT_HALVE_IT, 2)));
    // Few candidates in a large model mean that most of it plays no part.
    boolean areFew = candidates <= FEW_CANDIDATES;
    return new Size(
        candidates <= WIDEST, areFew, areFew ? Math.max(bySize, LEAST_PROOF_STEPS) : bySize);
  }
}

package dev.cairn.explore.internal.local;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.run.Rules;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Draws an enabled activation: first a rule, then one of its matches by rank. No list of matches is
 * made.
 */
final class Sampler {
  private static final int DRAWS_PER_RULE = 16;
  private static final int MOST_CANDIDATES_SCANNED = 64;

  private final Space space;
  private final SplittableRandom random;
  private final int[] rules;
  private boolean sawAllCandidates;

  Sampler(Space space, SplittableRandom random) {
    this.space = space;
    this.random = random;
    rules = Rules.inDeclaredOrder(space.problem());
  }

  /** Returns null if it finds none, as it may where few of many candidates are matches. */
  @Nullable Activation draw() {
    sawAllCandidates = true;
    for (int untried = rules.length; untried > 0; untried--) {
      int place = random.nextInt(untried);
      int rule = rules[place];
      rules[place] = rules[untried - 1];
      rules[untried - 1] = rule;
      Activation activation = space.hasUsesLeft(rule) ? draw(space.matches(rule)) : null;
      if (activation != null) {
        return activation;
      }
    }
    return null;
  }

  /** Tells whether the latest draw, which found nothing, proves that nothing is enabled. */
  boolean sawAllCandidates() {
    return sawAllCandidates;
  }

  private @Nullable Activation draw(RuleMatches matches) {
    long candidates = matches.countCandidates();
    Activation found = null;
    for (int i = 0; found == null && i < Math.min(candidates, DRAWS_PER_RULE); i++) {
      found = matches.candidate(random.nextLong(candidates));
    }
    if (found == null && candidates > 0) {
      long start = random.nextLong(candidates);
      for (int i = 0; found == null && i < Math.min(candidates, MOST_CANDIDATES_SCANNED); i++) {
        found = matches.candidate((start + i) % candidates);
      }
      sawAllCandidates &= candidates <= MOST_CANDIDATES_SCANNED;
    }
    return found;
  }
}

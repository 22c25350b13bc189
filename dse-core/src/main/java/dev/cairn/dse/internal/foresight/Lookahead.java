package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.state.StateCode;
import java.util.List;

/**
 * Finds, among all steps from a state, those that are known to lead nowhere new. It asks for their
 * places in the large tables all at once, so that the cache misses overlap.
 */
final class Lookahead {
  private static final long NOT_COVERED = 0;
  private static final int UNFORESEEN = Integer.MIN_VALUE;

  private final Effects effects;
  private long[] keys = {};
  private long[] lows = {};
  private long[] highs = {};
  private int[] verdicts = {};

  @SuppressWarnings("UnusedVariable") // It keeps the JIT compiler from dropping the early reads.
  private long fetched;

  Lookahead(Effects effects) {
    this.effects = effects;
  }

  void dropKnown(List<Activation> steps, StepKeys stepKeys, StateCode base, KnownStates known) {
    int count = steps.size();
    makeRoom(count);
    for (int i = 0; i < count; i++) {
      keys[i] = stepKeys.covers(steps.get(i)) ? stepKeys.keyOf(steps.get(i)) : NOT_COVERED;
    }
    for (int i = 0; i < count; i++) {
      fetched += effects.fetch(keys[i]);
    }
    for (int i = 0; i < count; i++) {
      foresee(i, base);
    }
    for (int i = 0; i < count; i++) {
      fetched += known.fetch(lows[i], highs[i]);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (verdicts[i] == UNFORESEEN || (verdicts[i] < 0 && !known.contains(lows[i], highs[i]))) {
        steps.set(kept++, steps.get(i));
      }
    }
    while (steps.size() > kept) {
      steps.remove(steps.size() - 1);
    }
  }

  private void foresee(int step, StateCode base) {
    Effects.Effect effect = keys[step] == NOT_COVERED ? null : effects.find(keys[step]);
    verdicts[step] = effect == null ? UNFORESEEN : effect.verdict();
    lows[step] = base.low() + (effect == null ? 0 : effect.low());
    highs[step] = base.high() + (effect == null ? 0 : effect.high());
  }

  private void makeRoom(int count) {
    if (count > keys.length) {
      keys = new long[2 * count];
      lows = new long[2 * count];
      highs = new long[2 * count];
      verdicts = new int[2 * count];
    }
  }
}

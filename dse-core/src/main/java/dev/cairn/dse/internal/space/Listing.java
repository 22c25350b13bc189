package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps that an exact search must try from one state. A cross product can have more than fit in
 * memory, so they are read in batches; the space must be in that state whenever one is asked for.
 */
public final class Listing {
  /**
   * Large enough for nearly every state to have one batch, within which symmetric steps are
   * dropped.
   */
  private static final int BATCH = 1 << 16;

  private final Choices choices;
  private final int[] rules;
  private final boolean ordered;
  private final Consumer<List<Activation>> filter;
  private final List<Activation> batch;
  private int taken;
  private int rulesDone;
  private long rank;
  private long enabled;

  Listing(
      Choices choices,
      int[] rules,
      boolean ordered,
      List<Activation> buffer,
      Consumer<List<Activation>> filter) {
    this.choices = choices;
    this.rules = rules;
    this.ordered = ordered;
    this.filter = filter;
    batch = buffer;
    batch.clear();
  }

  /**
   * Returns the next step, or null after the last.
   *
   * @throws LoopOrderException if a step would do something else in an equal state
   */
  public @Nullable Activation next() {
    while (taken == batch.size() && rulesDone < rules.length) {
      batch.clear();
      taken = 0;
      readBatch();
      filter.accept(batch);
    }
    return taken < batch.size() ? batch.get(taken++) : null;
  }

  /** Tells, in any state, whether it is known that no step is left. */
  public boolean isOver() {
    return taken == batch.size() && rulesDone == rules.length;
  }

  /** Returns how many enabled steps were read so far, symmetric ones included. */
  public long enabled() {
    return enabled;
  }

  private void readBatch() {
    choices.anchor();
    long end = enabled + BATCH;
    while (rulesDone < rules.length && enabled < end) {
      int rule = rules[rulesDone];
      int from = batch.size();
      long candidates = choices.countCandidates(rule);
      RuleMatches matches = choices.matches(rule);
      for (; rank < candidates && batch.size() - from < BATCH; rank++) {
        Activation activation = matches.candidate(rank);
        if (activation != null) {
          batch.add(activation);
        }
      }
      enabled += batch.size() - from;
      choices.keepDistinct(rule, batch, from, ordered);
      if (rank == candidates) {
        rulesDone++;
        rank = 0;
      }
    }
  }
}

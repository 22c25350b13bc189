package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One timer for a cross product whose activations all have the same exponential delay. The first of
 * n such timers is exponential with n times the rate, is any of them alike, and tells nothing about
 * the rest; so the pairs need not be stored. A candidate that is no match is a false alarm.
 */
final class SharedTimer extends Timer implements Schedule {
  /** After so many expiries in a row with no firing, a timer for each match is cheaper. */
  private static final int MOST_MISSES = 1000;

  private final RuleMatches matches;
  private final double rate;
  private final Clock clock;
  private final Supplier<Schedule> fallback;
  private @Nullable Schedule successor;
  private long candidates;
  private int misses;

  SharedTimer(
      int priority, RuleMatches matches, double rate, Clock clock, Supplier<Schedule> fallback) {
    super(priority);
    this.matches = matches;
    this.rate = rate;
    this.clock = clock;
    this.fallback = fallback;
  }

  @Override
  public void update() {
    if (successor != null) {
      successor.update();
      return;
    }
    long before = candidates;
    candidates = matches.countCandidates();
    if (candidates != before || place == IDLE) {
      restart();
    }
  }

  @Override
  public void cancel() {
    clock.stop(this);
    if (successor != null) {
      successor.cancel();
    }
  }

  @Override
  @Nullable Activation expire() {
    // A refused step may have gone through the matcher, which voids the ranks.
    return matches.candidate(clock.dice().below(matches.countCandidates()));
  }

  @Override
  void fired() {
    misses = 0;
  }

  @Override
  void refused() {
    if (++misses < MOST_MISSES) {
      restart();
    } else {
      // This is also how a run finds out that no candidate can ever fire.
      successor = fallback.get();
      successor.update();
    }
  }

  private void restart() {
    clock.start(this, clock.dice().exponential(rate * candidates));
  }
}

package dev.cairn.cluster.levels;

import dev.cairn.cluster.session.Session;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.systematic.Tally;
import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The driver's side of a search in rounds. If all steps cost the same, a round is a level. If not,
 * it expands the cheapest nodes, and a state that is later reached more cheaply is searched again.
 */
public final class LevelSearch {
  private static final int LEAST_BATCH = 256;

  /** A round may run ahead of the cheapest nodes by this fraction of the work so far. */
  private static final int STATES_PER_BATCH_NODE = 8;

  private final Session session;
  private final Run run;
  private final Terms terms;
  private final Tally tally;
  private final Levels levels;
  private double leastCost = Double.POSITIVE_INFINITY;
  private double leastCostAtLimit = Double.POSITIVE_INFINITY;
  private double batchCost;
  private int rounds;

  private LevelSearch(Session session, Run run, Terms terms, Tally tally) {
    this.session = session;
    this.run = run;
    this.terms = terms;
    this.tally = tally;
    levels = new Levels(session, terms, run.space().code());
  }

  public static void countStates(Session session, Run run, NetworkOptions matcher, Tally tally) {
    new LevelSearch(session, run, Terms.ofCount(run, matcher, session.width()), tally).exhaust();
  }

  public static void findPlans(Session session, Run run, NetworkOptions matcher) {
    run.consider(0);
    new LevelSearch(session, run, Terms.ofSearch(run, matcher, session.width()), new Tally())
        .exhaust();
  }

  private void exhaust() {
    count(1);
    if (terms.maxDepth() == 0) {
      leastCostAtLimit = 0;
    } else {
      leastCost = 0;
    }
    while (isPromising(leastCost)) {
      run.prove(Math.min(leastCost, leastCostAtLimit) + terms.leastStep());
      if (!play(false)) {
        return;
      }
    }
    run.prove(Math.min(costBound(), leastCostAtLimit + terms.leastStep()));
    if (isPromising(leastCostAtLimit) && play(true)) {
      run.prove(Math.min(costBound(), leastCostAtLimit));
      if (leastCostAtLimit < costBound()) {
        run.noteDepthCut();
      }
    }
  }

  /** Tells whether the round was played to its end. */
  private boolean play(boolean beyondLimit) {
    if (run.budget().isFulfilled()) {
      return false;
    }
    long batch = Math.max(LEAST_BATCH, run.states() / STATES_PER_BATCH_NODE / terms.partitions());
    Round round = new Round(terms, Math.max(leastCost, batchCost), costBound(), batch, beyondLimit);
    List<Block.Summary> level =
        session.await(() -> levels.advance(round), run.budget()::remainsNow).orElse(null);
    if (level == null) {
      run.budget().stop(StopReason.INTERRUPT);
      return false;
    }
    rounds++;
    level.forEach(summary -> absorb(summary.report().work().get()));
    leastCost = least(level, Block.Summary::leastCost);
    leastCostAtLimit = least(level, Block.Summary::leastCostAtLimit);
    batchCost = least(level, Block.Summary::batchCost);
    if (!beyondLimit) {
      count(level.stream().mapToLong(Block.Summary::newStates).sum());
    }
    return true;
  }

  private void absorb(Expansion.Work work) {
    tally.addExpansions(work.activations(), work.deadlocks());
    run.count(0, work.firings());
    work.solutions().forEach(run.incumbents()::offer);
    run.absorb(work.findings());
  }

  private void count(long newStates) {
    long allowed = Math.min(newStates, run.settings().maxStates() - run.states());
    if (allowed > 0) {
      run.count(allowed, 0);
      tally.addStates(rounds, allowed);
    }
    if (allowed < newStates && isPromising(Math.min(leastCost, leastCostAtLimit))) {
      run.budget().stop(StopReason.MAX_STATES);
    }
  }

  private boolean isPromising(double cost) {
    return cost + terms.leastStep() < costBound();
  }

  private double costBound() {
    return run.incumbents().costBound();
  }

  private static double least(List<Block.Summary> level, ToDoubleFunction<Block.Summary> figure) {
    return level.stream().mapToDouble(figure).min().orElseThrow();
  }
}

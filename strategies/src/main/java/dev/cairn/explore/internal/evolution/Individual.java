package dev.cairn.explore.internal.evolution;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.explore.internal.route.Move;
import dev.cairn.explore.internal.run.Solution;
import java.util.Arrays;
import java.util.List;

/**
 * A valid plan, which need not reach the goals.
 *
 * @param remoteness how far its end is from the goals
 * @param scores the objectives, or else the cost, so that less is better; empty unless it reaches
 *     the goals
 * @param compactLength its length, or that of an ancestor, when that was last shortened
 */
record Individual(
    List<Move> moves,
    double cost,
    double remoteness,
    double[] scores,
    StateCode end,
    int compactLength) {
  List<Activation> steps() {
    return moves.stream().map(Move::activation).toList();
  }

  /** Nearness to the goals comes before all objectives. */
  boolean dominates(Individual other) {
    if (remoteness != other.remoteness) {
      return remoteness < other.remoteness;
    }
    return Solution.isNowhereWorse(scores, other.scores) && !Arrays.equals(scores, other.scores);
  }
}

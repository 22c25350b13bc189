package dev.cairn.cluster.levels;

import static java.util.Objects.requireNonNull;

import dev.cairn.cluster.shipping.Attempt;
import dev.cairn.dse.internal.state.StateCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The second half of a round, for one partition: keeps the successors that are new or reached in a
 * better way. Only they are in memory; the earlier visits stream past them.
 */
final class Sieve {
  private final Round round;
  private final BestWays ways;
  private final Set<StateCode> known = new HashSet<>();
  private final List<Node> postponed = new ArrayList<>();
  private Block.@Nullable Report report;

  private Sieve(Round round) {
    this.round = round;
    ways = new BestWays(round.terms());
  }

  /**
   * Returns the partition of the next level.
   *
   * @param past the partition of the present level, and the visits of all before it
   */
  static Iterator<Block> of(Iterator<Block> arrivals, Iterator<Block> past, Round round) {
    try {
      return new Sieve(round).sift(arrivals, past).iterator();
    } catch (OutOfMemoryError full) {
      // Spark would end the executor's process, which may be the user's own.
      return List.<Block>of(
              new Block.Summary(new Block.Report(new Attempt.NoMemory<>()), 0, 0, 0, 0, 0))
          .iterator();
    }
  }

  private List<Block> sift(Iterator<Block> arrivals, Iterator<Block> past) {
    arrivals.forEachRemaining(this::receive);
    past.forEachRemaining(this::recall);
    return nextLevel();
  }

  private void receive(Block block) {
    if (block instanceof Block.Nodes nodes) {
      nodes.forEach(ways::offer);
    } else {
      report = (Block.Report) block;
    }
  }

  private void recall(Block block) {
    if (block instanceof Block.Visits visits) {
      visits.forEach(
          (code, cost, depth) -> {
            if (ways.dropOutdone(code, cost, depth)) {
              known.add(code);
            }
          });
    } else if (block instanceof Block.Nodes nodes) {
      nodes.forEach(
          node -> {
            if (round.postpones(node)) {
              postponed.add(node);
            }
          });
    }
  }

  private List<Block> nextLevel() {
    List<Node> kept = ways.byPlan();
    int newStates = ways.states() - known.size();
    postponed.forEach(ways::offer);
    List<Node> waiting = postponed.isEmpty() ? kept : ways.byPlan();

    int maxDepth = round.terms().maxDepth();
    double[] costs =
        waiting.stream()
            .filter(node -> node.depth() < maxDepth)
            .mapToDouble(Node::cost)
            .sorted()
            .toArray();
    double leastAtLimit =
        waiting.stream()
            .filter(node -> node.depth() >= maxDepth)
            .mapToDouble(Node::cost)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Summary(
            requireNonNull(report),
            kept.size(),
            newStates,
            costAt(0, costs),
            leastAtLimit,
            Math.nextDown(costAt(round.batch(), costs))));
    blocks.addAll(Block.Visits.pack(kept, round.terms().weighted()));
    blocks.addAll(Block.Nodes.pack(waiting));
    return blocks;
  }

  private static double costAt(long rank, double[] costs) {
    return rank < costs.length ? costs[(int) rank] : Double.POSITIVE_INFINITY;
  }
}

package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.explore.internal.draft.Draft;
import dev.cairn.explore.internal.draft.Packer;
import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Layout;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Solution;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lowers a count of bins in use, by emptying whole bins: many at once while that is easy, then one
 * by one.
 */
public final class Consolidation {
  private static final int FIRST_ATTEMPTS = 1_000;
  private static final int MOST_FAILURES_IN_A_ROW = 4;

  /** With no limit given, it stops after so many efforts with no better plan. */
  private static final int MOST_FRUITLESS = 2;

  private final Descent descent;
  private final Gains gains;
  private final Mover mover;
  private final Draft draft;
  private final Packer packer;
  private final int effort;
  private final Deque<Integer> candidates;
  private final BitSet vacated = new BitSet();
  private long binsToVacate;

  /** The route and the draft after the latest success. */
  private List<Activation> bestSteps;

  private Draft.Snapshot bestDraft;

  private Consolidation(Descent descent, Gains gains, Board board, int effort) {
    this.descent = descent;
    this.gains = gains;
    this.effort = effort;
    mover = new Mover(descent, board);
    draft = mover.draft();
    packer = mover.packer();
    Layout layout = board.layout();
    boolean hasQuota = gains.rowsToLose() != Long.MAX_VALUE;
    binsToVacate =
        hasQuota
            ? gains.rowsToLose() + layout.bins() - layout.usedBins().cardinality()
            : Long.MAX_VALUE;
    double[] worth = gains.of(layout);
    // The fewest bins are the largest ones. The fewest moves empty the emptiest, if that will do.
    boolean emptiestFirst = hasQuota ? effort % 2 == 0 : effort == 1;
    Comparator<Integer> byCapacity =
        Comparator.comparingDouble(bin -> draft.capacityOf(bin) / worth[bin]);
    Comparator<Integer> byContents = Comparator.comparingDouble(draft::costOfEmptying);
    candidates =
        new Candidates(descent)
                .some(
                    IntStream.range(0, layout.bins())
                        .filter(bin -> worth[bin] > 0)
                        .boxed()
                        .toList(),
                    layout.bins())
                .stream()
                .sorted(
                    emptiestFirst
                        ? byContents.thenComparing(byCapacity)
                        : byCapacity.thenComparing(byContents))
                .collect(Collectors.toCollection(ArrayDeque::new));
    bestSteps = descent.route().steps(0);
    bestDraft = draft.save();
  }

  /** Empties bins for the objectives, from the cheapest plan so far, with ever more effort. */
  public static void search(Run run) {
    run.rewind();
    Descent descent = new Descent(run);
    List<Activation> start =
        run.incumbents().all().stream()
            .min(Comparator.comparingDouble(Solution::cost))
            .map(Solution::steps)
            .orElse(List.of());
    descent.route().follow(start);
    Gains gains = Gains.forObjectives(run.space(), run.budget()::remains).orElse(null);
    int fruitless = 0;
    for (int effort = 0;
        gains != null
            && effort <= Mover.MOST_EFFORT
            && (fruitless < MOST_FRUITLESS || run.settings().limitsWork())
            && run.budget().remains();
        effort++) {
      List<Solution> before = List.copyOf(run.incumbents().all());
      run(descent, gains, effort);
      fruitless = before.equals(run.incumbents().all()) ? fruitless + 1 : 0;
      descent.route().follow(start);
    }
    descent.backTo(0);
  }

  /**
   * Empties what bins it can, offers the run each state on the way, and ends in the last of them.
   */
  static void run(Descent descent, Gains gains, int effort) {
    int start = descent.depth();
    Board board = new Board(gains.restrictions(), descent.space());
    if (board.layout().isPlain()) {
      new Consolidation(descent, gains, board, effort).emptyBins();
    }
    if (descent.depth() == start) {
      gains.collect(descent);
      descent.run().consider(descent.cost());
    }
  }

  private void emptyBins() {
    long attempts = (long) FIRST_ATTEMPTS << effort;
    int batch = Integer.MAX_VALUE;
    for (int failures = 0;
        failures < MOST_FAILURES_IN_A_ROW && binsToVacate > 0 && mover.inTime(); ) {
      List<Integer> room = draft.dispensable(candidates);
      batch = (int) Math.min(Math.min(batch, binsToVacate), Math.max(1, room.size() / 2));
      if (room.isEmpty()) {
        break;
      }
      List<Integer> bins = room.subList(0, batch);
      if (vacate(bins, batch == 1 ? attempts : attempts / 16)) {
        binsToVacate -= batch;
        failures = 0;
        candidates.removeAll(new HashSet<>(bins));
      } else if (batch > 1) {
        batch /= 2;
      } else {
        failures++;
        candidates.remove(bins.get(0));
      }
    }
    if (!vacated.isEmpty()) {
      shorten(attempts);
    }
    descent.route().follow(bestSteps);
  }

  private boolean vacate(List<Integer> bins, long attempts) {
    mover.retreat();
    bins.forEach(packer::vacate);
    packer.placeAll(true, mover::inTime);
    mover.rework(attempts, draft::isComplete);
    if (draft.isComplete() && mover.settle(attempts / 4, true)) {
      bins.forEach(vacated::set);
      keep();
      return true;
    }
    bins.forEach(bin -> draft.shut(bin, false));
    draft.restore(bestDraft);
    return false;
  }

  private void shorten(long attempts) {
    for (double least = Double.POSITIVE_INFINITY;
        Costs.isBelow(draft.cost(), least) && mover.hasWork(); ) {
      least = draft.cost();
      mover.rework(attempts, () -> false);
      if (!draft.isComplete()
          || !Costs.isBelow(draft.cost(), least)
          || !mover.settle(attempts / 4, false)
          || !Costs.isBelow(draft.cost(), least)) {
        return;
      }
      keep();
    }
  }

  private void keep() {
    gains.collect(descent);
    descent.run().consider(descent.cost());
    bestSteps = descent.route().steps(0);
    bestDraft = draft.save();
  }
}

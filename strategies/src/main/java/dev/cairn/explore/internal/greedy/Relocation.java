package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.draft.Draft;
import dev.cairn.explore.internal.draft.Packer;
import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Layout;
import dev.cairn.explore.internal.load.Placement;
import dev.cairn.explore.internal.run.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Moves the items that the goals want moved, all in one draft. */
final class Relocation {
  /** The attempts to rework a draft before its moves are first made. */
  private static final int FIRST_ATTEMPTS = 1_500;

  private static final int GROUPS_FORCED = 8;

  private final Descent descent;
  private final Removals removals;
  private final Board board;
  private final Mover mover;
  private final Draft draft;
  private final Packer packer;
  private final int effort;

  /** Each unit of effort doubles its patience. */
  Relocation(Descent descent, Removals removals, Board board, int effort) {
    this.descent = descent;
    this.removals = removals;
    this.board = board;
    this.effort = effort;
    mover = new Mover(descent, board);
    draft = mover.draft();
    packer = mover.packer();
  }

  /** Makes what moves it can. The check runs once it is clear that the items do not simply fit. */
  void run(BooleanSupplier mayHavePlan) {
    List<int[]> groups = removals.groups().values().stream().map(this::itemsOf).toList();
    BitSet waiting = new BitSet();
    BitSet emptied = new BitSet();
    for (Removals.Group group : removals.groups().values()) {
      waiting.or(group.waiting());
      if (!group.waiting().isEmpty()) {
        Arrays.stream(itemsOf(group))
            .map(board.layout()::homeOf)
            .filter(bin -> bin != Layout.NOWHERE)
            .forEach(emptied::set);
      }
    }
    emptied.stream().forEach(bin -> draft.shut(bin, true));
    if (!emptied.isEmpty() && reopen(emptied, waiting)) {
      moveInTurns(groups, emptied);
      return;
    }
    groups.forEach(items -> Arrays.stream(items).forEach(packer::require));
    packer.relieve();
    if ((packer.placeAll(false, mover::inTime) && !board.restrictions().hasGoalLoads())
        || mayHavePlan.getAsBoolean()) {
      moveAtOnce();
    }
  }

  private int[] itemsOf(Removals.Group group) {
    return group
        .items()
        .longStream()
        .mapToInt(board.layout()::itemOf)
        .filter(item -> item != Layout.NOWHERE)
        .distinct()
        .toArray();
  }

  /** Guesses whether emptied bins take items again: a step that bears on that turns it round. */
  private boolean reopen(BitSet emptied, BitSet waiting) {
    Space space = descent.space();
    Placement placement = board.restrictions().placement();
    boolean turns =
        waiting.stream()
            .anyMatch(
                rule ->
                    placement.moves().stream()
                        .anyMatch(
                            move ->
                                space
                                    .analysis()
                                    .mayAffect(
                                        rule,
                                        Readings.of(
                                            space
                                                .problem()
                                                .rules()
                                                .get(move.rule())
                                                .precondition()))));
    return turns != board.isReceptive(emptied.nextSetBit(0));
  }

  /** Empties the bins whose items fit elsewhere, so that those can take the items of the others. */
  private void moveInTurns(List<int[]> groups, BitSet emptied) {
    List<int[]> smallestFirst =
        groups.stream()
            .map(items -> Map.entry(items, Arrays.stream(items).mapToDouble(packer::sizeOf).sum()))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    smallestFirst.stream()
        .takeWhile(items -> mover.inTime())
        .forEach(items -> packer.moveTogether(items, false));
    List<int[]> forced = smallestFirst.subList(0, Math.min(GROUPS_FORCED, groups.size()));
    if (draft.cost() == 0 && forced.stream().noneMatch(items -> packer.moveTogether(items, true))) {
      // Some items must move twice.
      for (int[] items : new Candidates(descent).some(forced, GROUPS_FORCED)) {
        emptied.stream()
            .forEach(
                bin ->
                    draft.shut(
                        bin,
                        Arrays.stream(items).anyMatch(item -> board.layout().homeOf(item) == bin)));
        if (packer.moveTogether(items, true)) {
          break;
        }
      }
    }
    mover.carryOut();
  }

  private void moveAtOnce() {
    packer.placeAll(true, mover::inTime);
    long attempts = (long) FIRST_ATTEMPTS << effort;
    mover.rework(attempts, draft::isComplete);
    boolean isComplete = mover.settle(attempts / 8, true);
    if (isComplete
        && descent.space().problem().objectives().isEmpty()
        && descent.space().judge().meetsGoals()) {
      polish(attempts);
    }
  }

  /**
   * Goes on with a draft that is a whole plan, until as many attempts gain nothing as were made
   * before.
   */
  private void polish(long leastPatience) {
    Run run = descent.run();
    List<Activation> best = descent.route().steps(0);
    double leastCost = descent.cost();
    double drafted = draft.cost();
    run.consider(leastCost);
    long burst = leastPatience / 4;
    for (long gainedAt = 0;
        !run.isSettled()
            && mover.hasWork()
            && mover.attempts() - gainedAt < Math.max(leastPatience, gainedAt); ) {
      mover.rework(burst, () -> false);
      if (draft.isComplete()
          && Costs.isBelow(draft.cost(), drafted)
          && mover.settle(burst / 4, false)
          && descent.space().judge().meetsGoals()
          && Costs.isBelow(descent.cost(), leastCost)) {
        best = descent.route().steps(0);
        leastCost = descent.cost();
        drafted = draft.cost();
        gainedAt = mover.attempts();
        run.consider(leastCost);
      }
    }
    descent.route().follow(best);
  }
}

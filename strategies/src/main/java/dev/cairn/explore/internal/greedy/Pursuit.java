package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.explore.internal.need.NeedGraph;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Comparator;
import java.util.List;

/**
 * Works towards the goals in rounds. Each asks what must change, takes the steps that need no move
 * of an item, and otherwise moves all the items that are in the way.
 */
final class Pursuit {
  /** With fewer needs than this share of the objects, sampling beats reading the whole model. */
  private static final int OBJECTS_PER_NEED_FOR_SAMPLING = 500;

  private static final int MOST_IDLE_ROUNDS = 3;

  /** Needs that fail one after another are alike, so the rest of the round is left out. */
  private static final int MOST_THOROUGH_FAILURES = 8;

  /** Less is nearer. */
  private record Standing(double distance, int needs) {
    boolean isBetterThan(Standing other) {
      return distance < other.distance || (distance == other.distance && needs < other.needs);
    }
  }

  private final Descent descent;
  private final Space space;
  private final InputProofs proofs;
  private final int effort;
  private Standing record = new Standing(Double.POSITIVE_INFINITY, 0);

  /** Serves one descent. Each unit of effort doubles its patience with a draft. */
  Pursuit(Descent descent, InputProofs proofs, int effort) {
    this.descent = descent;
    this.proofs = proofs;
    this.effort = effort;
    space = descent.space();
  }

  /**
   * Tells whether it came nearer to the goals than it has ever been; if not, nothing has changed.
   */
  boolean advance() {
    int start = descent.depth();
    int kept = start;
    for (int idle = 0; idle <= MOST_IDLE_ROUNDS; idle++) {
      if (space.judge().meetsGoals()) {
        return descent.depth() > start;
      }
      NeedGraph graph = NeedGraph.ofGoals(space, descent.run().budget()::remains);
      Standing here = new Standing(GoalDistance.toGoals(space).remoteness(), graph.size());
      if (graph.roots().stream().anyMatch(root -> !root.task().isPossible())) {
        break;
      } else if (here.isBetterThan(record)) {
        record = here;
        kept = descent.depth();
        idle = 0;
      }
      int before = descent.depth();
      List<NeedGraph.Task> tasks = tasksOf(graph);
      if (!tasks.isEmpty() && descent.mayStep()) {
        playRound(tasks, graph.size());
      }
      if (descent.depth() == before) {
        break;
      }
    }
    if (!space.judge().meetsGoals()) {
      descent.backTo(kept);
    }
    return descent.depth() > start;
  }

  /**
   * Returns the needs that point at some objects, those with short chains of prerequisites first.
   */
  private List<NeedGraph.Task> tasksOf(NeedGraph graph) {
    List<NeedGraph.Task> tasks =
        graph.roots().stream()
            .map(NeedGraph.Root::task)
            .filter(task -> task.need().objects().length > 0)
            .distinct()
            .toList();
    return new Candidates(descent)
        .some(tasks, tasks.size()).stream()
            .sorted(Comparator.comparingInt(NeedGraph.Task::level))
            .toList();
  }

  private void playRound(List<NeedGraph.Task> tasks, int needs) {
    int start = descent.depth();
    List<Removals> removals =
        Restrictions.allOf(space).stream()
            .map(each -> new Removals(each, tasks))
            .filter(each -> !each.groups().isEmpty())
            .toList();
    LongSet emptied = emptiedBins(removals);
    Achiever achiever = new Achiever(descent, emptied, false);
    if ((long) needs * OBJECTS_PER_NEED_FOR_SAMPLING < space.inputObjects()
        && removals.stream().noneMatch(each -> each.restrictions().hasGoalLoads())) {
      if (tasks.stream().allMatch(achiever::achieve)) {
        return;
      }
      descent.backTo(start);
    }
    for (NeedGraph.Task task : tasks) {
      if (removals.stream().noneMatch(each -> each.groups().containsKey(task))
          && descent.mayStep()) {
        achiever.achieve(task);
      }
    }
    for (Removals each : removals) {
      Board board = descent.depth() == start ? new Board(each.restrictions(), space) : null;
      if (board != null && board.layout().isPlain() && board.layout().bins() > 0) {
        new Relocation(descent, each, board, effort)
            .run(() -> start > 0 || proofs.leaveRoom(board));
      }
    }
    for (LongSet avoided : List.of(emptied, LongSet.of())) {
      if (descent.depth() == start && !descent.run().isSettled()) {
        achieveThoroughly(tasks, avoided);
      }
    }
  }

  private void achieveThoroughly(List<NeedGraph.Task> tasks, LongSet avoided) {
    Achiever achiever = new Achiever(descent, avoided, true);
    int failures = 0;
    for (int i = 0;
        i < tasks.size() && failures < MOST_THOROUGH_FAILURES && descent.mayStep();
        i++) {
      failures = achiever.achieve(tasks.get(i)) ? 0 : failures + 1;
    }
  }

  private LongSet emptiedBins(List<Removals> removals) {
    LongSet bins = new LongOpenHashSet();
    for (Removals each : removals) {
      each.groups().values().stream()
          .filter(group -> !group.waiting().isEmpty())
          .forEach(
              group ->
                  group
                      .items()
                      .forEach(
                          item ->
                              bins.add(
                                  each.restrictions()
                                      .placement()
                                      .binOf(item, space.workspace().store()))));
    }
    return bins;
  }
}

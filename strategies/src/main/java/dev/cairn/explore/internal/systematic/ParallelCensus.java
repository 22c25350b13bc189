package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.foresight.Attempt;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.traversal.SharedCodes;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.explore.internal.parallel.Team;
import dev.cairn.explore.internal.run.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ObjDoubleConsumer;

/**
 * Counts states on several threads, one level at a time, so that each is found at its true depth.
 */
final class ParallelCensus {
  private static final int MOST_NODES_AT_ONCE = 1 << 15;

  /** What expanding a run of nodes gave. Merging it is the one serial step, so it is flat. */
  private static final class Harvest {
    // The steps to new valid states.
    private final IntArrayList sources = new IntArrayList();
    private final List<Activation> steps = new ArrayList<>();
    private long activations;
    private long deadlocks;
  }

  private final Run run;
  private final Tally tally;
  private final Trail trail = new Trail();
  private final SharedCodes seen = new SharedCodes();

  ParallelCensus(Run run, Tally tally) {
    this.run = run;
    this.tally = tally;
  }

  void count() {
    seen.add(run.space().code());
    run.count(1, 0);
    tally.addState(0);
    try (Team team = new Team(run, run.settings().threads())) {
      List<Scout> scouts = Scout.of(team, trail);
      int levelEnd = trail.size();
      for (int next = Trail.ROOT; next < trail.size() && run.budget().remains(); ) {
        levelEnd = next == levelEnd ? trail.size() : levelEnd;
        int first = next;
        next = Math.min(levelEnd, first + MOST_NODES_AT_ONCE);
        Map<Integer, Harvest> harvests = new ConcurrentSkipListMap<>();
        team.forEachRange(
            next - first,
            (worker, start, end) ->
                harvests.put(start, expand(scouts.get(worker), first + start, first + end)));
        harvests.values().forEach(harvest -> merge(harvest, trail.depth(first) + 1));
      }
    }
  }

  private Harvest expand(Scout scout, int start, int end) {
    Harvest harvest = new Harvest();
    ObjDoubleConsumer<Attempt> keepIfNew =
        (step, cost) -> {
          if (step.verdict() < 0
              && seen.add(step.code())
              && step.brokenConstraint() == Judge.NONE_BROKEN) {
            harvest.sources.add(scout.here());
            harvest.steps.add(trail.shared(step.activation()));
          }
        };
    for (int node = start; node < end && scout.mayGoOn(); node++) {
      scout.moveTo(node);
      long enabled = scout.tryAll(seen, keepIfNew);
      harvest.activations += enabled;
      harvest.deadlocks += enabled == 0 ? 1 : 0;
    }
    return harvest;
  }

  private void merge(Harvest harvest, int depth) {
    tally.addExpansions(harvest.activations, harvest.deadlocks);
    for (int i = 0; i < harvest.steps.size(); i++) {
      if (depth > run.settings().maxDepth()) {
        run.noteDepthCut();
      } else if (run.budget().allowsStateAfter(run.states())) {
        run.count(1, 0);
        trail.add(harvest.sources.getInt(i), harvest.steps.get(i), 0);
        tally.addState(depth);
      }
    }
  }
}

package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.dse.internal.traversal.VisitedStates;
import dev.cairn.dse.internal.traversal.Visits;
import dev.cairn.explore.internal.parallel.Team;
import dev.cairn.explore.internal.run.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Expands a frontier on several threads, a batch of nodes at a time. Workers only read the visited
 * states, and this thread merges their finds in order, so nothing is locked.
 */
final class ParallelExpansion implements AutoCloseable {
  private static final int MOST_NODES_AT_ONCE = 4096;

  /** Batches grow with the search, so that nodes expanded out of turn stay a small share of it. */
  private static final int EXPANSIONS_PER_BATCH_NODE = 16;

  /**
   * A step to a state that was new or had only worse paths; {@code broken} is its first broken
   * constraint.
   */
  private record Child(
      Activation activation,
      StateCode code,
      double cost,
      int broken,
      double estimate,
      boolean deferred) {}

  private final Run run;
  private final Visits visits;
  private final List<Advice> advisers;
  private final Team team;
  private final List<Scout> scouts;

  ParallelExpansion(Run run, Traversal traversal, Function<Run, Advice> adviserOf) {
    this.run = run;

    visits = traversal.visits();
    team = new Team(run, run.settings().threads());
    advisers = team.members().stream().map(adviserOf).toList();
    scouts = Scout.of(team, visits.trail());
  }

  /** Expands nodes until the frontier is empty or the budget ends. */
  void exhaust(Frontier frontier) {
    long expanded = 0;
    for (int first;
        run.budget().remains() && (first = frontier.takeAndProve()) != Trail.NO_NODE; ) {
      IntArrayList batch = IntArrayList.of(first);
      long size =
          Math.min(MOST_NODES_AT_ONCE, scouts.size() + expanded / EXPANSIONS_PER_BATCH_NODE);
      for (int node; batch.size() < size && (node = frontier.take()) != Trail.NO_NODE; ) {
        batch.add(node);
      }
      expanded += batch.size();
      double costBound = run.incumbents().costBound();
      List<List<Child>> children =
          Stream.<List<Child>>generate(ArrayList::new).limit(batch.size()).toList();
      Team.RangeTask expandAll =
          (worker, start, end) -> {
            for (int item = start; item < end && scouts.get(worker).mayGoOn(); item++) {
              expand(worker, batch.getInt(item), costBound, children.get(item));
            }
          };
      if (!team.forEachRange(batch.size(), expandAll)) {
        return;
      }
      for (int item = 0; item < batch.size(); item++) {
        for (Child child : children.get(item)) {
          merge(batch.getInt(item), child, frontier);
        }
      }
    }
  }

  private void expand(int worker, int node, double costBound, List<Child> into) {
    Run member = team.members().get(worker);
    Advice advice = advisers.get(worker);
    scouts.get(worker).moveTo(node);
    scouts
        .get(worker)
        .tryEach(
            advice,
            (step, cost) -> {
              int known =
                  visits.judge(
                      step,
                      member.diagnosis(),
                      (code, broken) ->
                          into.add(new Child(step.activation(), code, cost, broken, 0, false)));
              if (cost < costBound
                  && visits.improves(known, cost, visits.trail().depth(node) + 1)) {
                step.enter();
                member.consider(cost);
                into.add(
                    new Child(
                        step.activation(),
                        step.code(),
                        cost,
                        Judge.NONE_BROKEN,
                        advice.leastRemainingCost(),
                        advice.defers()));
              }
            });
  }

  private void merge(int parent, Child child, Frontier frontier) {
    if (child.broken() != Judge.NONE_BROKEN) {
      visits.block(child.code(), child.broken());
      return;
    }
    int known = visits.find(child.code());
    if (visits.improves(known, child.cost(), visits.trail().depth(parent) + 1)
        && (known != VisitedStates.ABSENT || run.budget().allowsStateAfter(run.states()))) {
      frontier.add(
          visits.keep(child.code(), known, parent, child.activation(), child.cost()),
          child.estimate(),
          child.deferred());
    }
  }

  @Override
  public void close() {
    team.close();
  }
}

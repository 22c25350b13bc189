package dev.cairn.explore.internal.systematic;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.traversal.SharedCodes;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.explore.internal.parallel.Team;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts states on several threads, one level at a time, so that each is found at its true depth.
 */
final class ParallelCensus {
  private static final int MOST_NODES_AT_ONCE = 1 << 15;

  /** What expanding a node gave: its enabled activations, and the steps to new valid states. */
  private record Expansion(int enabled, List<Activation> discoveries) {}

  private final Run run;
  private final Tally tally;
  private final Trail trail = new Trail();
  private final SharedCodes seen = new SharedCodes();
  private final int[] rules;

  ParallelCensus(Run run, Tally tally) {
    this.run = run;
    this.tally = tally;
    rules = Rules.inDeclaredOrder(run.space().problem());
  }

  void count() {
    seen.add(run.space().code());
    run.count(1, 0);
    tally.addState(0);
    try (Team team = new Team(run, run.settings().threads())) {
      List<Scout> scouts = Scout.of(team, trail);
      for (int next = Trail.ROOT; next < trail.size() && run.budget().remains(); ) {
        int first = next;
        while (next < trail.size()
            && next - first < MOST_NODES_AT_ONCE
            && trail.depth(next) == trail.depth(first)) {
          next++;
        }
        @Nullable Expansion[] expansions = new Expansion[next - first];
        team.forEach(
            expansions.length,
            (worker, item) -> expansions[item] = expand(scouts.get(worker), first + item));
        for (int item = 0; item < expansions.length; item++) {
          merge(first + item, expansions[item]);
        }
      }
    }
  }

  private Expansion expand(Scout scout, int node) {
    List<Activation> discoveries = new ArrayList<>();
    scout.moveTo(node);
    int enabled =
        scout.tryEach(
            rules,
            (step, cost) -> {
              if (step.verdict() < 0
                  && seen.add(step.code())
                  && step.brokenConstraint() == Judge.NONE_BROKEN) {
                discoveries.add(step.activation());
              }
            });
    return new Expansion(enabled, discoveries);
  }

  private void merge(int node, @Nullable Expansion expansion) {
    if (expansion == null) {
      return;
    }
    tally.addExpansion(expansion.enabled());
    for (Activation activation : expansion.discoveries()) {
      if (trail.depth(node) == run.settings().maxDepth()) {
        run.noteDepthCut();
      } else if (run.budget().allowsStateAfter(run.states())) {
        run.count(1, 0);
        tally.addState(trail.depth(trail.add(node, activation, 0)));
      }
    }
  }
}

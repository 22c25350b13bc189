package dev.cairn.explore.internal.guidance;

import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.explore.internal.guidance.net.PetriNet;
import dev.cairn.explore.internal.guidance.program.BranchAndBound;
import dev.cairn.explore.internal.guidance.program.Estimate;
import dev.cairn.explore.internal.guidance.program.Inequality;
import dev.cairn.explore.internal.guidance.program.Logic;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Solves the net's program for the present state, as rarely as it can. */
final class OccurrenceVectors {
  // Where nearly each state has its own marking, these keep the solver to a share of the work.
  private static final long FREE_RELAXATIONS = 2000;
  private static final long STATES_PER_RELAXATION = 32;
  private static final int MOST_MARKINGS = 50_000;

  private record Marking(LongList counts, LongList usesLeft) {}

  private final Run run;
  private final PetriNet net;
  private final List<RuleDefinition> rules;
  private final BranchAndBound solver;
  private final Map<Marking, Estimate> byMarking = new HashMap<>();

  /** Many markings differ only in places that have enough already. */
  private final Map<Logic<Inequality>, Estimate> byProgram = new HashMap<>();

  OccurrenceVectors(Run run, PetriNet net) {
    this.run = run;
    this.net = net;
    rules = run.space().problem().rules();
    solver = new BranchAndBound(rules.stream().mapToDouble(Rules::leastCost).toArray());
  }

  Estimate current() {
    long[] counts = net.marking();
    long[] usesLeft = new long[rules.size()];
    // A space counts no uses of an unlimited rule.
    Arrays.setAll(usesLeft, rule -> rules.get(rule).limit() - run.space().uses(rule));
    Marking marking = new Marking(LongList.of(counts), LongList.of(usesLeft));
    Estimate estimate = byMarking.get(marking);
    if (estimate != null) {
      return estimate;
    } else if (byMarking.size() == MOST_MARKINGS
        || solver.relaxations() > FREE_RELAXATIONS + run.states() / STATES_PER_RELAXATION) {
      return Estimate.UNKNOWN;
    }
    estimate =
        byProgram.computeIfAbsent(
            net.program(counts, usesLeft),
            program -> solver.minimize(program, run.budget()::remains));
    byMarking.put(marking, estimate);
    return estimate;
  }
}

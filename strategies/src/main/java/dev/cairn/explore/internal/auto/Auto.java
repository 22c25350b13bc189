package dev.cairn.explore.internal.auto;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.evolution.Nsga2;
import dev.cairn.explore.internal.greedy.Greedy;
import dev.cairn.explore.internal.local.LocalSearch;
import dev.cairn.explore.internal.parallel.Portfolio;
import dev.cairn.explore.internal.run.Budget;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Solution;
import dev.cairn.explore.internal.systematic.BestFirst;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries an exact search where one may finish, and a greedy or local one where it may not. Each
 * leaves its plans and bounds to the next. Phases are measured in steps, so a run with no timeout
 * repeats exactly.
 */
public final class Auto {
  /** The steps spent on proving a plan optimal, on a tiny model. Steps on larger ones cost more. */
  private static final double PROOF_STEPS = 3e7;

  private static final double OBJECTS_THAT_HALVE_IT = 20;
  private static final long FEW_CANDIDATES = 100;
  private static final long LEAST_PROOF_STEPS = 2_000_000;
  private static final long FIRST_TRY_STEPS = 200_000;

  /** With more candidates than this in a state, an exact search gets nowhere. */
  private static final long WIDEST = 50_000;

  private static final double SHARE_OF_A_TRY = 0.25;

  // With objectives, the shares of the limits at which the phases end.
  private static final double END_OF_FIRST_DESCENT = 0.05;
  private static final double END_OF_PROOF = 0.1;
  private static final double END_OF_EVOLUTION = 0.3;
  private static final double END_OF_SEARCH_FOR_A_PLAN = 0.5;

  private static final double SHARE_OF_PROOF_STEPS = 0.1;

  private final Run run;
  private final boolean hasHeuristic;
  private final boolean isNarrow;
  private final long proofSteps;

  private Auto(Run run) {
    this.run = run;
    Space space = run.space();
    hasHeuristic = space.problem().heuristic() != null;
    long candidates =
        IntStream.range(0, space.problem().rules().size())
            .mapToLong(rule -> space.matches(rule).countCandidates())
            .sum();
    isNarrow = candidates <= WIDEST;
    long bySize =
        (long) (PROOF_STEPS / (1 + Math.pow(space.inputObjects() / OBJECTS_THAT_HALVE_IT, 2)));
    // Few candidates in a large model mean that most of it plays no part.
    proofSteps = candidates <= FEW_CANDIDATES ? Math.max(bySize, LEAST_PROOF_STEPS) : bySize;
  }

  public static void search(Run run) {
    Auto auto = new Auto(run);
    if (run.space().problem().objectives().isEmpty()) {
      auto.plan();
    } else {
      auto.optimise();
    }
  }

  private void optimise() {
    Budget budget = run.budget();
    if (isNarrow) {
      // An exact search may hold no plan until it ends, and an interrupt may come before that.
      budget.runPhase(FIRST_TRY_STEPS, END_OF_FIRST_DESCENT, () -> use("greedy", Greedy::once));
      budget.runPhase(
          (long) (proofSteps * SHARE_OF_PROOF_STEPS),
          END_OF_PROOF,
          () -> use("bfs", BestFirst::cheapestFirst));
    }
    if (lacksPlan()) {
      budget.runPhase(
          Long.MAX_VALUE, END_OF_SEARCH_FOR_A_PLAN, () -> use("greedy", Greedy::untilFirstPlan));
    }
    if (run.isFinished() || !budget.remains()) {
      return;
    }
    if (run.space().problem().objectives().size() > 1) {
      improve("nsga2", new Nsga2());
    } else {
      // One walk gets stuck where each step builds on the last, as in a schedule; a population does
      // not.
      if (isNarrow) {
        budget.runPhase(
            (long) (END_OF_EVOLUTION * run.settings().maxStates()),
            END_OF_EVOLUTION,
            () -> improve("nsga2", new Nsga2()));
      }
      improve("anneal", LocalSearch::anneal);
    }
    // A walk that met the depth limit has not seen all within it, so that does not finish the run.
    if (isNarrow && lacksPlan() && !run.isSettled() && budget.remains()) {
      run.nameStrategy("bfs");
      BestFirst.cheapestFirst(run);
    }
  }

  private boolean lacksPlan() {
    return run.incumbents().all().isEmpty();
  }

  private void improve(String name, Search improvement) {
    if (!run.budget().remains()) {
      return;
    }
    run.rewind();
    run.nameStrategy(name);
    Portfolio.of(
            worker -> {
              if (hasHeuristic && worker.incumbents().all().isEmpty()) {
                Greedy.once(worker);
              }
              improvement.run(worker);
            })
        .run(run);
  }

  private void plan() {
    if (!isNarrow) {
      use("greedy", Portfolio.of(Greedy::search));
      return;
    }
    if (hasHeuristic) {
      use("greedy", Greedy::once);
    }
    run.budget()
        .runPhase(Math.min(FIRST_TRY_STEPS, proofSteps), SHARE_OF_A_TRY, this::searchExactly);
    run.budget()
        .runPhase(
            Long.MAX_VALUE,
            2 * SHARE_OF_A_TRY,
            () -> use("greedy", Portfolio.of(Greedy::whileItPays)));
    boolean goesOn = lacksPlan() || run.settings().limitsWork();
    run.budget().runPhase(goesOn ? Long.MAX_VALUE : proofSteps, 1, this::searchExactly);
  }

  private void searchExactly() {
    if (hasHeuristic) {
      use("astar", BestFirst::withHeuristic);
    } else {
      use("bfs", BestFirst::cheapestFirst);
    }
  }

  /** The result names the last strategy that found or proved something. */
  private void use(String name, Search search) {
    if (!run.isFinished() && run.budget().remains()) {
      List<Solution> before = List.copyOf(run.incumbents().all());
      search.run(run);
      if (before.isEmpty() || run.isFinished() || !before.equals(run.incumbents().all())) {
        run.nameStrategy(name);
      }
    }
  }
}

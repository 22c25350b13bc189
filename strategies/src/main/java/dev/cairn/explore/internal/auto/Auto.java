package dev.cairn.explore.internal.auto;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.evolution.Nsga2;
import dev.cairn.explore.internal.greedy.Consolidation;
import dev.cairn.explore.internal.greedy.Greedy;
import dev.cairn.explore.internal.local.LocalSearch;
import dev.cairn.explore.internal.parallel.Portfolio;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Solution;
import dev.cairn.explore.internal.systematic.BestFirst;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a table of searches, each of which leaves its plans and bounds to the next. Phases are
 * measured in steps, so a run with no timeout repeats exactly.
 */
public final class Auto {
  /** The steps spent on proving a plan optimal, on a tiny model. Steps on larger ones cost more. */
  private static final double PROOF_STEPS = 3e7;

  private static final double OBJECTS_THAT_HALVE_IT = 20;
  private static final long FEW_CANDIDATES = 100;
  private static final long LEAST_PROOF_STEPS = 2_000_000;
  private static final long FIRST_TRY_STEPS = 200_000;
  private static final long STEPS_OF_A_TINY_SPACE = 1_000;

  /** With more candidates than this in a state, an exact search gets nowhere. */
  private static final long WIDEST = 50_000;

  private final Run run;
  private final ProblemDefinition problem;
  private final boolean isNarrow;
  private final boolean hasFewCandidates;
  private final long proofSteps;

  private Auto(Run run) {
    this.run = run;
    Space space = run.space();
    problem = space.problem();
    long candidates =
        IntStream.range(0, problem.rules().size())
            .mapToLong(rule -> space.matches(rule).countCandidates())
            .sum();
    isNarrow = candidates <= WIDEST;
    long bySize =
        (long) (PROOF_STEPS / (1 + Math.pow(space.inputObjects() / OBJECTS_THAT_HALVE_IT, 2)));
    // Few candidates in a large model mean that most of it plays no part.
    hasFewCandidates = candidates <= FEW_CANDIDATES;
    proofSteps = hasFewCandidates ? Math.max(bySize, LEAST_PROOF_STEPS) : bySize;
  }

  public static void search(Run run) {
    Auto auto = new Auto(run);
    (auto.problem.objectives().isEmpty() ? auto.planning() : auto.optimising())
        .forEach(auto::perform);
  }

  /**
   * Runs the first search for a plan, and tells whether an exact one from the input should follow.
   */
  public static boolean opensFor(Run run) {
    Auto auto = new Auto(run);
    auto.perform(auto.opening());
    run.rewind();
    return !run.isSettled() && run.budget().remains() && (auto.isNarrow || auto.lacksPlan());
  }

  private Phase opening() {
    return isNarrow
        ? Phase.of("greedy", Greedy::directly).until(0.5)
        : Phase.of("greedy", Portfolio.of(Greedy::search));
  }

  private List<Phase> planning() {
    if (!isNarrow) {
      return List.of(opening());
    }
    Phase exact =
        problem.heuristic() == null
            ? Phase.of("bfs", BestFirst::cheapestFirst)
            : Phase.of("astar", BestFirst::withHeuristic);
    // Pursuit has patience enough for large problems, which a tiny one should not wait for.
    boolean mayBeTiny =
        hasFewCandidates
            && Aim.allOf(problem.goals()).stream().anyMatch(aim -> aim.forbidden().isPresent());
    return List.of(
        Phase.of("greedy", Greedy::proveBounds).when(() -> mayBeTiny),
        exact.when(() -> mayBeTiny).forSteps(() -> STEPS_OF_A_TINY_SPACE).until(0.25),
        opening(),
        Phase.of("greedy", Greedy::once).when(() -> problem.heuristic() != null),
        exact.forSteps(() -> Math.min(FIRST_TRY_STEPS, proofSteps)).until(0.25),
        Phase.of("greedy", Portfolio.of(Greedy::whileItPays)).until(0.5),
        exact.forSteps(
            () -> lacksPlan() || run.settings().limitsWork() ? Long.MAX_VALUE : proofSteps));
  }

  private List<Phase> optimising() {
    boolean isFront = problem.objectives().size() > 1;
    Phase exact = Phase.of("bfs", BestFirst::cheapestFirst);
    Phase evolution = improvement("nsga2", new Nsga2());
    return List.of(
        // An exact search may hold no plan until it ends, and an interrupt may come before that.
        Phase.of("greedy", Greedy::once)
            .when(() -> isNarrow)
            .forSteps(() -> FIRST_TRY_STEPS)
            .until(0.05),
        // A tiny space is exhausted however slowly the run has started.
        exact.when(() -> isNarrow && lacksPlan()).forSteps(() -> STEPS_OF_A_TINY_SPACE),
        exact.when(() -> isNarrow).forSteps(() -> proofSteps / 10).until(0.1),
        Phase.of("greedy", Greedy::untilFirstPlan).when(this::lacksPlan).until(0.5),
        Phase.of("greedy", Portfolio.of(Consolidation::search)).until(0.8),
        evolution.when(() -> isFront),
        // One walk gets stuck where each step builds on the last, as in a schedule; a population
        // does not.
        evolution
            .when(() -> !isFront && isNarrow)
            .forSteps(() -> (long) (0.3 * run.settings().maxStates()))
            .until(0.3),
        improvement("anneal", LocalSearch::anneal).when(() -> !isFront),
        exact.when(() -> isNarrow && lacksPlan()));
  }

  /** A local search names the result whatever it finds, since it has the last look at the plans. */
  private Phase improvement(String name, Search search) {
    Search eachWorker =
        worker -> {
          if (problem.heuristic() != null && worker.incumbents().all().isEmpty()) {
            Greedy.once(worker);
          }
          search.run(worker);
        };
    return Phase.of(
        name,
        leader -> {
          leader.rewind();
          leader.nameStrategy(name);
          Portfolio.of(eachWorker).run(leader);
        });
  }

  private boolean lacksPlan() {
    return run.incumbents().all().isEmpty();
  }

  /** The result names the last strategy that found or proved something. */
  private void perform(Phase phase) {
    if (run.isFinished() || !phase.applies().getAsBoolean() || !run.budget().remains()) {
      return;
    }
    List<Solution> before = List.copyOf(run.incumbents().all());
    run.budget().runPhase(phase.steps().getAsLong(), phase.end(), () -> phase.search().run(run));
    if (before.isEmpty() || run.isFinished() || !before.equals(run.incumbents().all())) {
      run.nameStrategy(phase.strategy());
    }
  }
}

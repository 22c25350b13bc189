package dev.cairn.explore.internal.auto;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.explore.internal.evolution.Nsga2;
import dev.cairn.explore.internal.greedy.Consolidation;
import dev.cairn.explore.internal.greedy.Greedy;
import dev.cairn.explore.internal.local.LocalSearch;
import dev.cairn.explore.internal.parallel.Portfolio;
import dev.cairn.explore.internal.relaxed.Relaxed;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.run.Solution;
import dev.cairn.explore.internal.systematic.BestFirst;
import java.util.List;

/**
 * Runs a table of searches, each of which leaves its plans and bounds to the next. Phases are
 * measured in steps, so a run with no timeout repeats exactly.
 */
public final class Auto {
  static final long STEPS_OF_A_TINY_SPACE = 1_000;

  private static final long FIRST_TRY_STEPS = 200_000;

  /**
   * A proof by bounds sees too little to say what blocks the way, so a plain search then looks for
   * so long.
   */
  private static final long STEPS_TO_EXPLAIN = 20_000;

  private final Run run;
  private final ProblemDefinition problem;
  private final Size size;
  private String named;

  private Auto(Run run) {
    this.run = run;
    problem = run.space().problem();
    size = Size.of(run.space());
    named = run.strategy();
  }

  public static void search(Run run) {
    Auto auto = new Auto(run);
    (auto.problem.objectives().isEmpty()
            ? new Planning(run, auto.size).phases()
            : auto.optimising())
        .forEach(auto::perform);
    if (run.isSettled()
        && auto.lacksPlan()
        && !run.diagnosis().hasReasons()
        && run.strategy().equals("guided")) {
      run.budget()
          .runPhase(
              STEPS_TO_EXPLAIN,
              (1 + run.budget().shareSpent(run.states())) / 2,
              () -> false,
              () -> BestFirst.cheapestFirst(run));
    }
  }

  /**
   * Runs the first searches for a plan, and tells whether an exact one from the input should
   * follow.
   */
  public static boolean opensFor(Run run) {
    Auto auto = new Auto(run);
    new Planning(run, auto.size).withoutProofs().forEach(auto::perform);
    run.rewind();
    return !run.isSettled() && run.budget().remains() && (auto.size.isNarrow() || auto.lacksPlan());
  }

  private List<Phase> optimising() {
    boolean isFront = problem.objectives().size() > 1;
    Phase exact = Phase.of("bfs", BestFirst::cheapestFirst);
    Phase evolution = improvement("nsga2", new Nsga2());
    return List.of(
        // An exact search may hold no plan until it ends, and an interrupt may come before that.
        Phase.of("greedy", Greedy::once)
            .when(() -> size.isNarrow())
            .forSteps(() -> FIRST_TRY_STEPS)
            .until(0.4),
        // A tiny space is exhausted however slowly the run has started.
        exact.when(() -> size.isNarrow() && lacksPlan()).forSteps(() -> STEPS_OF_A_TINY_SPACE),
        exact.when(() -> size.isNarrow()).forSteps(() -> size.proofSteps() / 10).forShare(0.1),
        Phase.of("greedy", Greedy::untilFirstPlan).when(this::lacksPlan).forShare(0.3),
        Phase.of("relaxed", Relaxed.untilFirstPlan(new Relaxations()))
            .when(this::lacksPlan)
            .forSteps(() -> run.settings().limitsWork() ? Long.MAX_VALUE : 5 * FIRST_TRY_STEPS)
            .forShare(0.2),
        Phase.of("greedy", Portfolio.of(Consolidation::search)).until(0.8),
        evolution.when(() -> isFront),
        // One walk gets stuck where each step builds on the last, as in a schedule; a population
        // does not.
        evolution
            .when(() -> !isFront && size.isNarrow())
            .forSteps(() -> (long) (0.3 * run.settings().maxStates()))
            .until(0.3),
        improvement("anneal", LocalSearch::anneal).when(() -> !isFront),
        exact.when(() -> size.isNarrow() && lacksPlan()));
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
          named = name;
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
    double start = run.budget().shareSpent(run.states());

    run.nameStrategy(phase.strategy());
    run.budget()
        .runPhase(
            phase.steps().getAsLong(),
            phase.end().applyAsDouble(start),
            () -> phase.givesUp().test(run.budget().shareSpent(run.states()) - start),
            () -> phase.search().run(run));
    if (before.isEmpty() || run.isFinished() || !before.equals(run.incumbents().all())) {
      named = phase.strategy();
    }
    run.nameStrategy(named);
  }
}

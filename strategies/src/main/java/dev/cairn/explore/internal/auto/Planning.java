package dev.cairn.explore.internal.auto;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.greedy.Greedy;
import dev.cairn.explore.internal.guidance.Criteria;
import dev.cairn.explore.internal.guidance.NetGuide;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.explore.internal.parallel.Portfolio;
import dev.cairn.explore.internal.relaxed.Relaxed;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.systematic.BestFirst;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The searches for the cheapest plan to the goals. */
final class Planning {
  /** The cloud problem's 14-step plan fits in this. */
  private static final long STEPS_BY_COUNTS = 12_000;

  private static final long STEPS_OF_PURSUIT = 30_000;
  private static final long STEPS_OF_PURSUIT_PER_OBJECT = 50;

  /**
   * A few seconds. With no limit given, each round of searches with no plan gets four times more.
   */
  private static final long STEPS_OF_A_ROUND = 1_000_000;

  private static final int ROUNDS = 16;

  // A proof goes on for this share of the limit, and then only while its bound is near the best
  // plan. The tasks of the planning benchmark that get proved stay above this line.
  private static final double TRIAL_OF_A_PROOF = 0.12;
  private static final double LEAST_SHARE_PROVED = 0.72;
  private static final double MORE_PROVED_PER_SHARE = 0.35;

  private final Run run;
  private final Size size;
  private final ProblemDefinition problem;
  private final Relaxations relaxations = new Relaxations();
  private final Phase plain;
  private final Phase guided = Phase.of("guided", NetGuide.search(Criteria.NONE, relaxations));
  private final Phase finding =
      Phase.of("relaxed", Portfolio.of(Relaxed.untilFirstPlan(relaxations))).when(this::lacksPlan);
  private final Phase improving =
      Phase.of("relaxed", Portfolio.of(Relaxed.search(relaxations))).when(this::hasPlan);
  private final Phase greedy = Phase.of("greedy", Portfolio.of(Greedy::whileItPays));

  Planning(Run run, Size size) {
    this.run = run;
    this.size = size;
    problem = run.space().problem();
    plain =
        problem.heuristic() == null
            ? Phase.of("bfs", BestFirst::cheapestFirst)
            : Phase.of("astar", BestFirst::withHeuristic);
  }

  List<Phase> phases() {
    return size.isNarrow()
        ? Stream.of(opening(), rounds(), ending()).flatMap(List::stream).toList()
        : wide();
  }

  /** Returns those that gain nothing from an exact search on other machines. */
  List<Phase> withoutProofs() {
    return size.isNarrow()
        ? List.of(pursuit(), finding.forSteps(() -> STEPS_OF_A_ROUND).forShare(0.3))
        : wide();
  }

  private List<Phase> wide() {
    Phase toTheEnd = Phase.of("greedy", Portfolio.of(Greedy::search));
    return List.of(
        toTheEnd.givingUp(spent -> spent > 0.6 && lacksPlan()),
        finding.forSteps(() -> unlessLimited(STEPS_OF_A_ROUND)).forShare(0.5),
        toTheEnd.when(run.settings()::limitsWork));
  }

  private Phase pursuit() {
    return Phase.of("greedy", Greedy::directly)
        .forSteps(() -> STEPS_OF_PURSUIT + STEPS_OF_PURSUIT_PER_OBJECT * run.space().inputObjects())
        .until(0.25);
  }

  /** What is cheap, and settles most small problems. */
  private List<Phase> opening() {
    // Pursuit has patience enough for large problems, which a tiny one should not wait for.
    boolean mayBeTiny =
        size.hasFewCandidates()
            && Aim.allOf(problem.goals()).stream().anyMatch(aim -> aim.forbidden().isPresent());
    return List.of(
        Phase.of("greedy", Greedy::proveBounds).when(() -> mayBeTiny),
        plain.when(() -> mayBeTiny).forSteps(() -> Auto.STEPS_OF_A_TINY_SPACE).until(0.25),
        pursuit(),
        Phase.of("greedy", Greedy::once).when(() -> problem.heuristic() != null).forShare(0.25),
        Phase.of("guided", NetGuide::searchByCounts).forSteps(() -> STEPS_BY_COUNTS).forShare(0.1));
  }

  /** Until there is a plan, the searches take turns. */
  private List<Phase> rounds() {
    List<Phase> phases = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      long steps = STEPS_OF_A_ROUND << (2 * round);
      phases.add(finding.forSteps(() -> unlessLimited(steps)).forShare(0.6));
      phases.add(greedy.when(this::lacksPlan).forSteps(() -> steps).forShare(0.2));
      phases.add(plain.when(this::lacksPlan).forSteps(() -> unlessLimited(steps)).forShare(0.3));
    }
    return phases;
  }

  private List<Phase> ending() {
    BooleanSupplier hasLoads =
        () -> Restrictions.allOf(run.space()).stream().anyMatch(Restrictions::hasLoads);
    return List.of(
        greedy.when(hasLoads).forShare(0.4),
        improving.forSteps(() -> STEPS_OF_A_ROUND / 4).forShare(0.1),
        guided
            .forSteps(() -> unlessLimited(size.proofSteps() / 2))
            .givingUp(this::isHopeless)
            .forShare(0.9),
        greedy
            .when(() -> !hasLoads.getAsBoolean())
            .forSteps(() -> STEPS_OF_A_ROUND / 10)
            .forShare(0.05),
        plain
            .forSteps(() -> unlessLimited(size.proofSteps()))
            .givingUp(spent -> isHopeless(2 * spent))
            .forShare(0.9),
        improving.forSteps(() -> unlessLimited(STEPS_OF_A_ROUND)),
        plain.when(run.settings()::limitsWork));
  }

  private boolean isHopeless(double spent) {
    return spent > TRIAL_OF_A_PROOF
        && hasPlan()
        && run.provedBound()
            < (LEAST_SHARE_PROVED + MORE_PROVED_PER_SHARE * spent)
                * run.incumbents().all().get(0).cost();
  }

  private long unlessLimited(long steps) {
    return run.settings().limitsWork() ? Long.MAX_VALUE : steps;
  }

  private boolean lacksPlan() {
    return run.incumbents().all().isEmpty();
  }

  private boolean hasPlan() {
    return !lacksPlan();
  }
}

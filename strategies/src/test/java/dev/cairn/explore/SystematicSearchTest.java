package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.Models;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded shortest-path problems with costs, limits and constraints, against plain enumeration. */
class SystematicSearchTest {
  private static final int MODULUS = 23;

  /** Takes the number of links of the only counter from x to (x * factor + offset) % MODULUS. */
  private record Move(int factor, int offset, int cost, int limit) {}

  private record Puzzle(List<Move> moves, int target, int forbidden) {
    static Puzzle random(Random random) {
      return new Puzzle(
          Stream.generate(
                  () ->
                      new Move(
                          random.nextInt(4),
                          random.nextInt(5),
                          random.nextInt(5),
                          random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0))
              .limit(3)
              .toList(),
          1 + random.nextInt(MODULUS - 1),
          1 + random.nextInt(MODULUS - 1));
    }

    Examples.Case toCase() {
      StringBuilder text =
          new StringBuilder(
              "goal hit: Host.cpu(_, %d);\nconstraint safe: neg Host.cpu(_, %d);\n"
                  .formatted(target, forbidden));
      for (int i = 0; i < moves.size(); i++) {
        Move move = moves.get(i);
        text.append(
            "rule r%d(h: Host) cost %d %s { Host(h); } then { h.cpu = (h.cpu * %d + %d) %% %d; }\n"
                .formatted(
                    i,
                    move.cost(),
                    move.limit() == 0 ? "" : "limit " + move.limit(),
                    move.factor(),
                    move.offset(),
                    MODULUS));
      }
      EPackage metamodel =
          Models.loadMetamodel(Examples.MAINTENANCE.resolveSibling("datacenter.ecore"));
      Resource model = new XMIResourceImpl(URI.createURI("counter.xmi"));
      model.getContents().add(EcoreUtil.create((EClass) metamodel.getEClassifier("Host")));
      return new Examples.Case(
          Problem.loader().metamodels(metamodel).parse(text.toString()), model);
    }

    /** Relaxes all (value, uses) pairs once for each allowed step. */
    OptionalInt cheapest(int maxDepth) {
      Map<List<Integer>, Integer> costs = Map.of(List.of(0, 0, 0, 0), 0);
      for (int depth = 0; depth < maxDepth; depth++) {
        Map<List<Integer>, Integer> next = new HashMap<>(costs);
        costs.forEach(
            (state, cost) ->
                IntStream.range(0, 3)
                    .forEach(
                        i -> {
                          Move move = moves.get(i);
                          List<Integer> after = new ArrayList<>(state);
                          after.set(3, (state.get(3) * move.factor() + move.offset()) % MODULUS);
                          after.set(i, state.get(i) + Math.min(1, move.limit()));
                          if (after.get(3) != forbidden && after.get(i) <= move.limit()) {
                            next.merge(after, cost + move.cost(), Math::min);
                          }
                        }));
        costs = next;
      }
      return costs.entrySet().stream()
          .filter(entry -> entry.getKey().get(3) == target)
          .mapToInt(Map.Entry::getValue)
          .min();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DFS", "PRIORITY", "BFS", "ASTAR"})
  void findsTheCheapestPlanAndClaimsOnlyWhatIsTrue(Algorithm algorithm) {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Puzzle puzzle = Puzzle.random(random);
      Examples.Case problem = puzzle.toCase();
      OptionalInt optimum = puzzle.cheapest(100);
      int threads = 1 + round % 2;
      Result free = problem.explore(explorer -> explorer.strategy(algorithm).threads(threads));
      assertThat(costOf(free)).as("%s", puzzle).isEqualTo(optimum);
      assertThat(free.status()).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      int depth = random.nextInt(6);
      Result limited =
          problem.explore(
              explorer -> explorer.strategy(algorithm).threads(threads).maxDepth(depth));
      assertThat(costOf(limited))
          .as("%s within %d", puzzle, depth)
          .isEqualTo(puzzle.cheapest(depth));
      if (!costOf(limited).equals(optimum)) {
        assertThat(limited.status()).isIn(Status.SOLVED, Status.UNKNOWN);
        assertThat(limited.stoppedBy()).contains(StopReason.MAX_DEPTH);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DFS", "BFS", "ASTAR"})
  void givesTheBestPlansWithDifferentEndStates(Algorithm algorithm) {
    // Up to isomorphism there are two graphs with two edges on four nodes, and three with three.
    Result result =
        Examples.graph(
                4,
                """
        interchangeable Node;
        rule connect(a: Node, b: Node) { a != b; neg Node.next(a, b); } then { a.next += b; b.next += a; }
        goal some: count Node.next(_, _) >= 4;
        """)
            .explore(explorer -> explorer.strategy(algorithm).solutions(6));
    assertThat(result.solutions()).extracting(Plan::length).containsExactly(2, 2, 3, 3, 3, 4);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DFS", "BFS", "GREEDY"})
  void stopsCleanlyAtEachLimitInAnEndlessSpace(Algorithm algorithm) {
    Examples.Case endless =
        Examples.graph(
            0,
            """
        rule grow(g: Graph) { Graph(g); } then { let n = new Node; g.nodes += n; }
        rule link(a: Node, b: Node) { neg Node.next(a, b); } then { a.next += b; }
        goal never: count Node(_) * count Node(_) == 2;
        """);
    Result counted = endless.explore(explorer -> explorer.strategy(algorithm).maxStates(500));
    assertThat(counted.stoppedBy()).contains(StopReason.MAX_STATES);
    assertThat(counted.statistics().states()).isEqualTo(500);
    assertThat(counted.status()).isEqualTo(Status.UNKNOWN);
    assertThat(
            endless
                .explore(explorer -> explorer.strategy(algorithm).timeout(Duration.ofMillis(20)))
                .stoppedBy())
        .contains(StopReason.TIMEOUT);
    assertThat(
            endless
                .explore(explorer -> explorer.strategy(algorithm).cancelWhen(() -> true))
                .stoppedBy())
        .contains(StopReason.INTERRUPT);
  }

  @Test
  void namesTheElementsWhenTheInputBreaksAConstraint() {
    Result result =
        Examples.graph(2, "constraint few: count Node(_) < 2;").explore(explorer -> explorer);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.explanation().orElseThrow().toString())
        .contains("few: Node(//@nodes.0), Node(//@nodes.1)");
  }

  private static OptionalInt costOf(Result result) {
    return result.best().stream().mapToInt(plan -> (int) plan.cost()).findFirst();
  }
}

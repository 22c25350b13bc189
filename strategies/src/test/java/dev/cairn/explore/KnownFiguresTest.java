package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Figures from programs that share nothing with Cairn, and from the OEIS. */
class KnownFiguresTest {
  @ParameterizedTest
  @CsvSource({
    "2, 38, 182, 8",
    "3, 398, 2638, 19",
    "4, 3285, 27343, 30",
    "5, 24400, 242464, 41",
    "6, 172053, 1978049, 52"
  })
  void countsTheCloud(int maxUnused, long states, long activations, int depth) {
    StateCount count = Examples.cloud("maxUnused=" + maxUnused).count();
    assertThat(List.of(count.states(), count.activations(), (long) count.depth()))
        .containsExactly(states, activations, (long) depth);
    assertThat(count.complete()).isTrue();
  }

  @Test
  void countsTheCloudByDepth() {
    StateCount count = Examples.cloud("").count(explorer -> explorer.maxDepth(14));
    assertThat(count.perDepth())
        .containsExactly(
            1L, 1L, 3L, 7L, 17L, 38L, 85L, 155L, 240L, 319L, 411L, 487L, 517L, 562L, 620L);
    assertThat(count.stoppedBy()).contains(StopReason.MAX_DEPTH);
  }

  @ParameterizedTest
  @CsvSource({"nodes-6.xmi, 156, 2340", "nodes-8.xmi, 12346, 345688"})
  void countsGraphs(String model, long states, long activations) {
    StateCount count = Examples.of(Examples.GRAPHS, model).count();
    assertThat(List.of(count.states(), count.activations())).containsExactly(states, activations);
  }

  @ParameterizedTest
  @CsvSource({"small.xmi, 76288, 1290496", "impossible.xmi, 448, 6440"})
  void countsMaintenance(String model, long states, long activations) {
    StateCount count = Examples.of(Examples.MAINTENANCE, model).count();
    assertThat(List.of(count.states(), count.activations())).containsExactly(states, activations);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A000273 digraphs       | 5 | 9608 | a != b;
      A000595 relations      | 4 | 3044 | Node(a);
      A003087 acyclic        | 6 | 5984 | a != b; neg find edge+(b, a);
      A000081 rooted forests | 8 | 286  | a != b; neg find edge+(b, a); neg Node.next(a, _);
      A126285 partial maps   | 6 | 338  | neg Node.next(a, _);
      """)
  void countsUnlabelledStructures(String sequence, int nodes, long states, String condition) {
    StateCount count =
        Examples.graph(
                nodes,
                """
        interchangeable Node;
        pattern edge(a: Node, b: Node) { Node.next(a, b); }
        rule link(a: Node, b: Node) { neg Node.next(a, b); %s } then { a.next += b; }
        """
                    .formatted(condition))
            .count();
    assertThat(count.states()).as(sequence).isEqualTo(states);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DFS", "PRIORITY", "BFS", "ASTAR"})
  void provesTheShortestCloudPlans(Algorithm algorithm) {
    Map.of(
            "",
            9,
            "databases=3",
            13,
            "databases=0 apps=1 storages=1",
            14,
            "databases=3 maxUnused=3",
            14)
        .forEach(
            (settings, length) -> {
              Result result =
                  Examples.cloud(settings).explore(explorer -> explorer.strategy(algorithm));
              assertThat(result.best().orElseThrow().length()).as(settings).isEqualTo(length);
              assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DFS", "PRIORITY", "BFS", "ASTAR"})
  void provesThatThereIsNoPlan(Algorithm algorithm) {
    for (Examples.Case impossible :
        List.of(
            Examples.cloud("maxUnused=2"),
            Examples.cloud("maxUnused=2 databases=3"),
            Examples.cloud("maxUnused=2 databases=0 apps=1 storages=1"),
            Examples.of(Examples.MAINTENANCE, "impossible.xmi"))) {
      assertThat(impossible.explore(explorer -> explorer.strategy(algorithm)).status())
          .isEqualTo(Status.INFEASIBLE);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BFS", "ASTAR"})
  void provesTheShortestMaintenancePlan(Algorithm algorithm) {
    Result result =
        Examples.of(Examples.MAINTENANCE, "small.xmi")
            .explore(explorer -> explorer.strategy(algorithm));
    assertThat(result.best().orElseThrow().length()).isEqualTo(17);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void passesItsSelfCheck() {
    assertThat(Examples.cloud("maxUnused=2").count(explorer -> explorer.selfCheck(true)).states())
        .isEqualTo(38);
    assertThat(
            Examples.of(Examples.MAINTENANCE, "impossible.xmi")
                .count(explorer -> explorer.selfCheck(true).maxStates(20))
                .states())
        .isEqualTo(20);
  }
}

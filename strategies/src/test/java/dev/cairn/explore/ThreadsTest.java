package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.rule.ActionException;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void countsDoNotDependOnTheThreads(int threads) {
    for (Examples.Case problem :
        List.of(
            Examples.cloud("maxUnused=4"),
            Examples.of(Examples.GRAPHS, "nodes-6.xmi"),
            Examples.of(Examples.MAINTENANCE, "impossible.xmi"))) {
      for (int depth : new int[] {0, 5, 100}) {
        assertThat(problem.count(explorer -> explorer.maxDepth(depth).threads(threads)))
            .usingRecursiveComparison()
            .ignoringFields("statistics")
            .isEqualTo(problem.count(explorer -> explorer.maxDepth(depth)));
      }
    }
    assertThat(
            Examples.cloud("")
                .count(explorer -> explorer.threads(threads).maxStates(1000))
                .states())
        .isEqualTo(1000);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DFS", "PRIORITY", "BFS", "ASTAR"})
  void provesTheSameOnSeveralThreads(Algorithm algorithm) {
    Result result =
        Examples.cloud("databases=0 apps=1 storages=1")
            .explore(explorer -> explorer.strategy(algorithm).threads(3));
    assertThat(result.best().orElseThrow().length()).isEqualTo(14);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    Result none =
        Examples.of(Examples.MAINTENANCE, "impossible.xmi")
            .explore(explorer -> explorer.strategy(algorithm).threads(3));
    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.explanation().orElseThrow().neverMatched()).containsExactly("upgradeSwitch");
    assertThat(none.explanation().orElseThrow().blocks())
        .extracting(Explanation.Block::constraint)
        .contains("connectivity");
  }

  @Test
  void aPortfolioStopsWhenOneWorkerMeetsTheBound() {
    Result result =
        Examples.of(Examples.MAINTENANCE, "medium.xmi")
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY).threads(2));
    assertThat(result.best().orElseThrow().length()).isEqualTo(73);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.stoppedBy()).isEmpty();
  }

  @Test
  void aWorkerCanReplayValuesThatOnlyAnotherHasComputed() {
    Examples.Case named =
        Examples.graph(
            5,
            """
        rule link(a: Node, b: Node, label: java String) { n == count Node.next(_, _); check(n < 3); label == eval("n" + n); neg Node.next(a, b); }
        then { if (label.length > 1) { a.next += b; } }
        """);
    assertThat(named.count(explorer -> explorer.threads(8)).perDepth())
        .containsExactly(1L, 25L, 300L, 2300L);
  }

  @ParameterizedTest
  @EnumSource(names = {"BFS", "DFS", "GREEDY"})
  void aFailureInAWorkerReachesTheCaller(Algorithm algorithm) {
    Examples.Case failing =
        Examples.graph(
            4,
            """
        rule link(a: Node, b: Node) { neg Node.next(a, b); } then { a.next += b; let share = 1 / (3 - count Node.next(_, _)); }
        goal full: count Node.next(_, _) == 16;
        """);
    assertThatThrownBy(() -> failing.explore(explorer -> explorer.strategy(algorithm).threads(3)))
        .isInstanceOf(ActionException.class)
        .hasMessageContaining("link(");
    assertThatThrownBy(() -> failing.count(explorer -> explorer.threads(3)))
        .isInstanceOf(ActionException.class);
  }

  @Test
  void limitsEndAllWorkers() {
    Examples.Case endless = Examples.cloud("maxUnused=20 databases=50");
    assertThat(
            endless
                .count(explorer -> explorer.threads(2).timeout(Duration.ofMillis(100)))
                .stoppedBy())
        .contains(StopReason.TIMEOUT);
    Result cancelled =
        endless.explore(
            explorer -> explorer.strategy(Algorithm.BFS).threads(2).cancelWhen(() -> true));
    assertThat(cancelled.stoppedBy()).contains(StopReason.INTERRUPT);
    assertThat(cancelled.status()).isEqualTo(Status.UNKNOWN);
  }

  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "HILL", "ANNEAL", "NSGA2"})
  void walksShareTheBudget(Algorithm algorithm) {
    Examples.Case problem =
        Examples.graph(
            4,
            """
        rule link(a: Node, b: Node) { neg Node.next(a, b); } then { a.next += b; }
        rule unlink(a: Node, b: Node) { Node.next(a, b); } then { a.next -= b; }
        constraint acyclic: neg Node.next+(a, a);
        maximize links: count Node.next(_, _);
        """);
    Result result =
        problem.explore(explorer -> explorer.strategy(algorithm).threads(3).maxStates(20_000));
    assertThat(result.best().orElseThrow().objectives()).containsEntry("links", 6.0);
    assertThat(result.statistics().states()).isEqualTo(20_000);
    assertThat(result.stoppedBy()).contains(StopReason.MAX_STATES);
  }
}

package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StochasticSearchTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "HILL", "ANNEAL", "NSGA2"})
  private @interface EachStrategy {}

  @EachStrategy
  void repeatsExactlyUnderALimitOnStatesWhateverTheTimeout(Algorithm algorithm) {
    Examples.Case cloud = Examples.cloud("");
    Result one = cloud.explore(explorer -> explorer.strategy(algorithm).maxStates(30_000));
    Result other =
        cloud.explore(
            explorer ->
                explorer.strategy(algorithm).maxStates(30_000).timeout(Duration.ofHours(1)));

    assertThat(one.best().orElseThrow().steps()).isEqualTo(other.best().orElseThrow().steps());
    assertThat(one.statistics().firings()).isEqualTo(other.statistics().firings());
    assertThat(one.statistics().states()).isEqualTo(30_000);
    assertThat(one.stoppedBy()).contains(StopReason.MAX_STATES);
  }

  @EachStrategy
  void findsPlansAsShortAsBreadthFirstSearchDoes(Algorithm algorithm) {
    Examples.Case example = Examples.cloud("databases=1 apps=1");
    int shortest =
        example.explore(explorer -> explorer.strategy(Algorithm.BFS)).best().orElseThrow().length();
    int found =
        example
            .explore(explorer -> explorer.strategy(algorithm).maxStates(30_000))
            .best()
            .orElseThrow()
            .length();

    assertThat(found).isBetween(shortest, shortest + shortest / 3);
  }

  @EachStrategy
  void explainsAFailureAndEndsWithoutALimit(Algorithm algorithm) {
    Result result =
        new Knapsack(1)
            .with("", "goal all: neg find take(_, _);")
            .explore(explorer -> explorer.strategy(algorithm));

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    Explanation explanation = result.explanation().orElseThrow();
    assertThat(explanation.unmetGoals())
        .extracting(Explanation.Finding::name)
        .containsExactly("all");
    assertThat(explanation.blocks())
        .extracting(Explanation.Block::constraint)
        .containsExactly("fits");
    assertThat(explanation.nearestSteps()).isNotEmpty();
  }

  @EachStrategy
  void endsAtOnceWhereNothingCanFire(Algorithm algorithm) {
    Result result =
        Examples.graph(
                2,
                "rule never(n: Node) { Node.next(n, _); } then { delete n; } minimize nodes: count Node(_);")
            .explore(explorer -> explorer.strategy(algorithm).timeout(Duration.ofHours(1)));

    assertThat(result.best().orElseThrow().steps()).isEmpty();
    assertThat(result.stoppedBy()).isEmpty();
  }

  @EachStrategy
  void createsAndDeletesUnderTheSelfCheck(Algorithm algorithm) {
    String problem =
        """
        rule grow(g: Graph, n: Node) { Graph.nodes(g, n); } then { let m = new Node; g.nodes += m; n.next += m; }
        rule cut(n: Node) { Node.next(_, n); } then { delete n; }
        constraint small: count Node(_) <= 4;
        pattern far(a: Node, b: Node) { Node.next+(a, b); }
        maximize paths: count find far(_, _);
        """;
    Plan chain =
        Examples.graph(1, problem)
            .explore(explorer -> explorer.strategy(algorithm).maxStates(600).selfCheck(true))
            .best()
            .orElseThrow();

    assertThat(chain.objectives()).containsEntry("paths", 6.0);
    assertThat(chain.length()).isEqualTo(3);
  }
}

package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.explore.result.StopReason;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolutionListenerTest {
  @Test
  void everyPlanOfTheResultIsDeliveredOnce() {
    List<Plan> heard = new ArrayList<>();
    Result result =
        Examples.cloud("")
            .explore(
                explorer -> explorer.strategy(Algorithm.BFS).solutions(5).onSolution(heard::add));
    assertThat(result.solutions()).hasSize(5);
    assertThat(heard).doesNotHaveDuplicates().containsAll(result.solutions());
  }

  @Test
  void theFirstPlanArrivesWhileTheSearchRuns() {
    List<Plan> heard = new ArrayList<>();
    Result result =
        Examples.cloud("")
            .explore(
                explorer ->
                    explorer
                        .strategy(Algorithm.BFS)
                        .solutions(1000)
                        .onSolution(heard::add)
                        .cancelWhen(() -> !heard.isEmpty()));
    assertThat(result.stoppedBy()).contains(StopReason.INTERRUPT);
    assertThat(heard.get(0).length()).isEqualTo(9);
  }

  @Test
  void aFloodOfImprovementsIsThinnedAndEndsWithTheBest() {
    Problem problem =
        Problem.loader()
            .metamodel(Examples.MAINTENANCE.resolveSibling("datacenter.ecore"))
            .parse(
                """
        rule grow(host: Host) { Host.name(host, "h1-1"); check(host.cpu < 2008); } then { host.cpu += 1; }
        maximize cpu: sum Host.cpu(_, #);
        """);
    List<Plan> heard = new ArrayList<>();
    Result result =
        Explorer.of(problem)
            .strategy(Algorithm.BFS)
            .onSolution(heard::add)
            .explore(problem.loadModel(Examples.MAINTENANCE.resolveSibling("small.xmi")));
    assertThat(heard).hasSizeBetween(2, 1000).last().isSameAs(result.best().orElseThrow());
    assertThat(heard).extracting(Plan::length).isSorted().endsWith(2000);
  }
}

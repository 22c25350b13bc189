package dev.cairn.example.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.ProblemBuilder;
import dev.cairn.dse.plan.Step;
import dev.cairn.dse.rule.Action;
import dev.cairn.dse.rule.ActionException;
import dev.cairn.dse.rule.Rule;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.example.LiveModel;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterFactory;
import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaProblemTest {
  private static final Action MIGRATE =
      match -> match.get("replica", Replica.class).setHost(match.get("target", Host.class));

  private final LiveModel live = LiveModel.small();

  @TempDir Path folder;

  /** The patterns get a dynamic copy of the metamodel, which is not the model's. */
  private Patterns patterns() throws IOException {
    for (String file : List.of("datacenter.ecore", "placement.vql")) {
      Files.copy(LiveModel.EVACUATE.resolveSibling(file), folder.resolve(file));
    }
    Path file =
        Files.writeString(
            folder.resolve("drain.vql"),
            """
        import "datacenter.ecore"
        include "placement.vql";
        pattern migrate(replica: Replica, target: Host) { neg Replica.host(replica, target); }
        pattern drained(host: Host) { Host.name(host, "h2-1"); neg Replica.host(_, host); }
        """);
    return Patterns.load(file, LiveModel.dynamic("maintenance/datacenter.ecore"));
  }

  private ProblemBuilder drain(Rule rule) throws IOException {
    return Problem.builder(patterns()).rule(rule).goal("drained");
  }

  @Test
  void plansOnALiveModelWithItsOwnMetamodel() throws IOException {
    Problem problem =
        Problem.builder(patterns())
            .rule("migrate", MIGRATE)
            .forbid("overloaded")
            .goal("drained")
            .build();
    Result result = Explorer.of(problem).timeout(Duration.ofSeconds(50)).explore(live.root);
    assertThat(live.heard).isEmpty();
    result.best().ifPresent(plan -> live.stack.execute(plan.toCommand(live.root)));
    assertThat(live.heard).hasSize(2);
    assertThat(live.xmi()).doesNotContain("host=\"h2-1\"");
  }

  @Test
  void patternsFromAFileFitADynamicModel() {
    LiveModel dynamic =
        LiveModel.load("maintenance/small.xmi", LiveModel.dynamic("maintenance/datacenter.ecore"));
    Problem problem =
        Problem.builder(Patterns.load(LiveModel.EVACUATE.resolveSibling("placement.vql")))
            .goal("five", "count find placed(_, _, _, _) == 5")
            .build();
    assertThat(Explorer.of(problem).explore(dynamic.resource).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void costsHeuristicsAndObjectivesCount() throws IOException {
    ProblemBuilder builder =
        drain(Rule.of("migrate", MIGRATE).cost("replica.memory").limit(2))
            .heuristic("count Replica.host.name(_, \"h2-1\")");
    Problem cheapest = builder.build();
    Problem gathered = builder.maximize("gathered", "count Replica.host.name(_, \"h1-1\")").build();
    Plan plan = Explorer.of(cheapest).explore(live.root).best().orElseThrow();
    assertThat(plan.cost()).isEqualTo(10);
    assertThat(plan.objectives()).isEmpty();
    Plan best =
        Explorer.of(gathered).strategy(Algorithm.BFS).explore(live.root).best().orElseThrow();
    assertThat(best.objectives()).containsEntry("gathered", 3.0);
    assertThat(best.steps()).extracting(Step::rule).containsExactly("migrate", "migrate");
  }

  @Test
  void aLimitCanMakeAProblemInfeasible() throws IOException {
    assertThat(
            Explorer.of(drain(Rule.of("migrate", MIGRATE).limit(1)).build())
                .explore(live.root)
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void ignoredFeaturesAndInterchangeableClassesFitTheModel() {
    Patterns patterns =
        Patterns.parse(
            "pattern patch(host: Host) { Host.outdated(host, true); }",
            LiveModel.dynamic("maintenance/datacenter.ecore"));
    Datacenter site = DatacenterFactory.eINSTANCE.createDatacenter();
    for (int i = 0; i < 4; i++) {
      Host host = DatacenterFactory.eINSTANCE.createHost();
      host.setName("h" + i);
      host.setOutdated(true);
      site.getHosts().add(host);
    }
    ProblemBuilder builder =
        Problem.builder(patterns)
            .rule("patch", match -> match.get("host", Host.class).setOutdated(false));
    assertThat(Explorer.of(builder.build()).countStates(site).states()).isEqualTo(16);
    builder
        .ignore(DatacenterPackage.eINSTANCE.getHost_Name())
        .interchangeable(DatacenterPackage.eINSTANCE.getHost());
    assertThat(Explorer.of(builder.build()).countStates(site).states()).isEqualTo(5);
  }

  @Test
  void faultsAreReportedAtOnce() throws IOException {
    ProblemBuilder builder = drain(Rule.of("migrate", MIGRATE));
    assertThatThrownBy(() -> builder.forbid("overloded"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("overloaded");
    assertThatThrownBy(() -> builder.rule("migrate", MIGRATE))
        .hasMessageContaining("declared twice");
    assertThatThrownBy(() -> builder.goal("few", "count Host(_)")).hasMessageContaining("goal few");
    assertThatThrownBy(() -> builder.ignore(DatacenterPackage.eINSTANCE.getHost_Name()).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("name");
  }

  @Test
  void anActionThatThrowsIsRolledBackAndNamed() throws IOException {
    Action failsOnSecondLiveStep =
        match -> {
          MIGRATE.apply(match);
          if (match.get("replica", Replica.class).eResource() == live.resource
              && !live.xmi().contains("host=\"h2-1\"")) {
            throw new ArithmeticException("boom");
          }
        };
    Plan plan =
        Explorer.of(drain(Rule.of("migrate", failsOnSecondLiveStep)).build())
            .explore(live.root)
            .best()
            .orElseThrow();
    String before = live.xmi();
    assertThatThrownBy(plan.toCommand(live.root)::execute)
        .isInstanceOf(ActionException.class)
        .hasMessageContaining(plan.steps().get(1).toString())
        .hasMessageContaining("boom");
    assertThat(live.xmi()).isEqualTo(before);
    assertThat(live.foreignAdapters()).isEmpty();
  }

  @Test
  void anActionThatThrowsEndsASearch() throws IOException {
    Explorer explorer =
        Explorer.of(drain(Rule.of("migrate", match -> match.get("replica", Host.class))).build());
    assertThatThrownBy(() -> explorer.explore(live.root))
        .isInstanceOf(ActionException.class)
        .hasMessageContaining("migrate(replica=svc")
        .hasCauseInstanceOf(ClassCastException.class);
  }

  @Test
  void theSelfCheckCatchesEditsWithNotificationsOff() throws IOException {
    Action silent =
        match -> {
          Replica replica = match.get("replica", Replica.class);
          replica.eSetDeliver(false);
          MIGRATE.apply(match);
          replica.eSetDeliver(true);
        };
    Explorer explorer = Explorer.of(drain(Rule.of("migrate", silent)).build()).selfCheck(true);
    assertThatThrownBy(() -> explorer.explore(live.root))
        .isInstanceOf(SelfCheckException.class)
        .hasMessageContaining("rule 'migrate'")
        .hasMessageContaining("notifications off");
  }
}

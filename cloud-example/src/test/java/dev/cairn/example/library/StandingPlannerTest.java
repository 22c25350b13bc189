package dev.cairn.example.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.rule.Rule;
import dev.cairn.example.LiveModel;
import dev.cairn.example.cloud.model.CloudPackage;
import dev.cairn.example.datacenter.DatacenterGenerator;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterFactory;
import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.example.datacenter.model.Service;
import dev.cairn.example.datacenter.model.impl.ServiceImpl;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.StandingPlanner;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.backend.MatcherBackend;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class StandingPlannerTest {
  private static final Problem FAILOVER =
      Problem.loader()
          .metamodels(DatacenterPackage.eINSTANCE)
          .load(LiveModel.EVACUATE.resolveSibling("failover.cairn"));

  private final LiveModel live = LiveModel.small();
  private final Datacenter site = (Datacenter) live.root;

  static Stream<Named<Explorer>> explorers() {
    Problem inJava =
        Problem.builder(FAILOVER.patterns())
            .rule(
                Rule.of(
                        "migrate",
                        match ->
                            match
                                .get("replica", Replica.class)
                                .setHost(match.get("target", Host.class)))
                    .cost("replica.memory"))
            .forbid("overloaded")
            .forbid("colocated")
            .goal(
                "evacuated",
                Datacenter.class,
                site -> replicasOf(site).stream().noneMatch(each -> each.getHost().isFailed()))
            .heuristic("sum find stranded(_, #)")
            .build();
    return Stream.of(
        Named.of("auto", Explorer.of(FAILOVER)),
        Named.of("astar", Explorer.of(FAILOVER).strategy(Algorithm.ASTAR)),
        Named.of("search", Explorer.of(FAILOVER).matcher(MatcherBackend.SEARCH)),
        Named.of("tree", Explorer.of(FAILOVER).matcher(MatcherBackend.TREE)),
        Named.of("threads", Explorer.of(FAILOVER).threads(2)),
        Named.of("listener", Explorer.of(FAILOVER).solutions(2).onSolution(plan -> {})),
        Named.of("Java", Explorer.of(inJava)));
  }

  @ParameterizedTest
  @MethodSource("explorers")
  void afterAnyEditsItFindsWhatANewSearchFinds(Explorer explorer) {
    Random random = new Random(1);
    int steps = 0;
    try (StandingPlanner planner = explorer.follow(live.resource)) {
      for (int round = 0; round < 40; round++) {
        editAtRandom(random, round);
        live.heard.clear();
        Result expected = explorer.explore(live.resource);
        Result actual = planner.explore();
        assertThat(live.heard).isEmpty();
        assertThat(actual.status()).isEqualTo(expected.status()).isNotEqualTo(Status.SOLVED);
        assertThat(actual.best().map(Plan::cost)).isEqualTo(expected.best().map(Plan::cost));
        assertThat(actual.explanation().isPresent()).isEqualTo(actual.best().isEmpty());
        if (actual.best().isPresent()) {
          steps += applyUndoAndRedo(actual.best().get());
        }
      }
    }
    assertThat(steps).isGreaterThan(15);
    assertThat(live.foreignAdapters()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void everyStrategyCanBeUsedAgain(Algorithm algorithm) {
    try (StandingPlanner planner =
        Explorer.of(FAILOVER).strategy(algorithm).maxStates(500).follow(site)) {
      for (Host host : site.getHosts().subList(0, 2)) {
        host.setFailed(true);
        applyUndoAndRedo(planner.explore().best().orElseThrow());
        assertThat(replicasOf(site)).noneMatch(replica -> replica.getHost() == host);
        host.setFailed(false);
      }
    }
  }

  @Test
  void planningApplyingAndUndoingReadOnlyWhatHasChanged() {
    AtomicInteger reads = new AtomicInteger();
    Service bystander =
        new ServiceImpl() {
          @Override
          public boolean eIsSet(int feature) {
            reads.incrementAndGet();
            return super.eIsSet(feature);
          }
        };
    bystander.setMinZones(0);
    site.getServices().add(bystander);
    try (StandingPlanner planner = Explorer.of(FAILOVER).follow(site)) {
      assertThat(reads.getAndSet(0)).isPositive();
      site.getServices().add(0, idleService());
      site.getHosts().get(0).setFailed(true);
      live.stack.execute(planner.explore().best().orElseThrow().toCommand(site));
      live.stack.undo();
      live.stack.redo();
      assertThat(planner.explore().best().orElseThrow().length()).isZero();
      assertThat(reads).hasValue(0);
    }
  }

  @Test
  void createdObjectsBecomePartOfTheNextInput() {
    LiveModel cloud = LiveModel.load("cloud/empty.xmi", CloudPackage.eINSTANCE);
    Explorer explorer = Explorer.of(Problem.load(LiveModel.CLOUD));
    try (StandingPlanner planner = explorer.follow(cloud.resource)) {
      for (int round = 0; round < 4; round++) {
        Plan plan = planner.explore().best().orElseThrow();
        assertThat(plan.cost()).isEqualTo(explorer.explore(cloud.resource).best().get().cost());
        assertThat(plan.length()).isPositive();
        cloud.stack.execute(plan.toCommand(cloud.resource));
        assertThat(planner.explore().best().orElseThrow().length()).isZero();
        EcoreUtil.delete(cloud.root.eContents().get(cloud.root.eContents().size() - 1));
      }
    }
  }

  @Test
  void aStalePlanIsRefusedBeforeAdaptersHearOfIt() {
    try (StandingPlanner planner = Explorer.of(FAILOVER).follow(site)) {
      site.getHosts().get(0).setFailed(true);
      Plan plan = planner.explore().best().orElseThrow();
      live.find((String) plan.steps().get(0).arguments().get("target"), Host.class).setFailed(true);
      live.heard.clear();
      assertThatThrownBy(() -> plan.toCommand(site)).hasMessageContaining("does not match");
      assertThat(live.heard).isEmpty();
      assertThat(planner.explore().status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void aPlanIsTakenBackIfAnAdapterAnswersItWithAnEditThatBreaksAConstraint() {
    site.getHosts().get(0).setFailed(true);
    site.eAdapters()
        .add(
            new EContentAdapter() {
              private boolean hasAnswered;

              @Override
              public void notifyChanged(Notification event) {
                if (event.getNewValue() instanceof Host target && !hasAnswered) {
                  hasAnswered = true;
                  target.setCpu(0);
                }
              }
            });
    String before = live.xmi();
    try (StandingPlanner planner = Explorer.of(FAILOVER).follow(site)) {
      assertThatThrownBy(planner.explore().best().orElseThrow().toCommand(site)::execute)
          .isInstanceOf(PlanException.class)
          .hasMessageContainingAll("adapters", "capacity");
      assertThat(live.xmi()).isEqualTo(before);
    }
  }

  @Test
  void plansOutliveTheirPlannerAndWorkDuringItsSearch() {
    site.getHosts().get(0).setFailed(true);
    Explorer explorer = Explorer.of(FAILOVER).onSolution(plan -> plan.toCommand(site));
    StandingPlanner planner = explorer.follow(site);
    Plan plan = planner.explore().best().orElseThrow();
    explorer.onSolution(unused -> planner.explore());
    assertThatThrownBy(planner::explore).hasMessageContaining("its own search");
    planner.close();
    assertThatThrownBy(planner::explore).hasMessageContaining("closed");
    applyUndoAndRedo(plan);
    live.stack.undo();
    try (PlanStepper stepper = plan.stepByStep(site)) {
      stepper.applyNext(live.stack);
    }
    assertThat(live.foreignAdapters()).isEmpty();
  }

  @Test
  void aSearchThatWasCutShortOrFailedSpoilsNoLaterOne() {
    Datacenter large = DatacenterGenerator.generate(60, 1);
    large.getHosts().subList(0, 4).forEach(host -> host.setFailed(true));
    Optional<Double> least = Explorer.of(FAILOVER).explore(large).best().map(Plan::cost);
    AtomicBoolean fails = new AtomicBoolean();
    Explorer explorer =
        Explorer.of(FAILOVER)
            .cancelWhen(
                () -> {
                  if (fails.get()) {
                    throw new IllegalStateException("from the application");
                  }
                  return false;
                });
    try (StandingPlanner planner = explorer.follow(large)) {
      for (UnaryOperator<Explorer> limit :
          List.<UnaryOperator<Explorer>>of(
              each -> each.strategy(Algorithm.BFS).timeout(Duration.ofMillis(20)),
              each -> each.strategy(Algorithm.DFS).timeout(Duration.ofMillis(20)))) {
        limit.apply(explorer);
        planner.explore();
        explorer.strategy(Algorithm.AUTO).timeout(Duration.ofMinutes(5));
        assertThat(planner.explore().best().map(Plan::cost)).isEqualTo(least);
      }
      fails.set(true);
      assertThatThrownBy(planner::explore).hasMessage("from the application");
      fails.set(false);
      assertThat(planner.explore().best().map(Plan::cost)).isEqualTo(least);
    }
  }

  private int applyUndoAndRedo(Plan plan) {
    String before = live.xmi();
    live.stack.execute(plan.toCommand(live.resource.getContents().get(0)));
    String after = live.xmi();
    live.stack.undo();
    assertThat(live.xmi()).isEqualTo(before);
    live.stack.execute(plan.toCommand(live.resource));
    assertThat(live.xmi()).isEqualTo(after);
    live.stack.undo();
    live.stack.redo();
    assertThat(live.xmi()).isEqualTo(after);
    return plan.length();
  }

  private void editAtRandom(Random random, int round) {
    List<Host> hosts = site.getHosts();
    hosts.forEach(host -> host.setFailed(random.nextInt(3) == 0));
    hosts.get(random.nextInt(hosts.size())).setCpu(6 + random.nextInt(5));
    site.getHosts().move(0, hosts.size() - 1);
    Host idle =
        hosts.stream()
            .filter(host -> replicasOf(site).stream().noneMatch(each -> each.getHost() == host))
            .findFirst()
            .orElse(null);
    if (idle != null && random.nextBoolean()) {
      Host successor = EcoreUtil.copy(idle);
      successor.setName(random.nextBoolean() ? "new" + round : null);
      hosts.set(hosts.indexOf(idle), successor);
    }
  }

  private static Service idleService() {
    Service service = DatacenterFactory.eINSTANCE.createService();
    service.setMinZones(0);
    return service;
  }

  private static List<Replica> replicasOf(Datacenter site) {
    return site.getServices().stream().flatMap(service -> service.getReplicas().stream()).toList();
  }
}

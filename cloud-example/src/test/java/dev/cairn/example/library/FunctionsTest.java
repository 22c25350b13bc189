package dev.cairn.example.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.ProblemBuilder;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.rule.Rule;
import dev.cairn.example.LiveModel;
import dev.cairn.example.cloud.model.CloudFactory;
import dev.cairn.example.cloud.model.CloudModel;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.Simulator;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Goals, constraints and objectives in Java, against the same in the problem language. */
public class FunctionsTest {
  private static final String MIGRATE =
      """
      pattern used(h: Host) { Replica.host(_, h); }
      pattern load(r: Replica, h: Host, cpu: java Integer) { Replica.host(r, h); Replica.cpu(r, cpu); }
      pattern overloaded(h: Host) { cpu == sum find load(_, h, #); check(cpu > h.cpu); }
      pattern inZone1(r: Replica) { Replica.host.zone(r, "zone1"); }
      rule migrate(r: Replica, h: Host) cost r.memory { neg Replica.host(r, h); } then { r.host = h; }
      """;

  private final LiveModel live = LiveModel.small();

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aFrontIsThatOfTheSameProblemInAFile(MatcherBackend backend) {
    AtomicLong runs = new AtomicLong();
    Problem inJava =
        parse(MIGRATE).toBuilder()
            .constraint("capacity", Datacenter.class, FunctionsTest::fits)
            .minimize(
                "hosts",
                Datacenter.class,
                site -> {
                  runs.incrementAndGet();
                  return replicas(site).map(Replica::getHost).distinct().count();
                })
            .minimize("moved", "total cost")
            .build();
    Problem inFile =
        parse(
            MIGRATE
                + "constraint capacity: neg find overloaded(_);"
                + "minimize hosts: count find used(_); minimize moved: total cost;");
    Result expected = Explorer.of(inFile).strategy(Algorithm.BFS).explore(live.resource);
    Result actual =
        Explorer.of(inJava).strategy(Algorithm.BFS).matcher(backend).explore(live.resource);
    assertThat(actual.status()).isEqualTo(Status.OPTIMAL);
    assertThat(front(actual)).hasSize(3).isEqualTo(front(expected));
    assertThat(actual.statistics().states()).isEqualTo(expected.statistics().states());
    assertThat(runs.get())
        .isBetween(actual.statistics().states(), 2 * actual.statistics().states());
    assertThat(live.heard).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void noStrategyClaimsTooMuch(Algorithm algorithm) {
    Problem inFile =
        parse(MIGRATE + "constraint c: neg find overloaded(_); goal g: neg find inZone1(_);");
    double least = Explorer.of(inFile).explore(live.root).best().orElseThrow().cost();
    ProblemBuilder goalInJava =
        parse(MIGRATE + "constraint c: neg find overloaded(_);").toBuilder()
            .goal("g", Datacenter.class, FunctionsTest::hasLeftZone1);
    ProblemBuilder constraintInJava =
        parse(MIGRATE + "goal g: neg find inZone1(_);").toBuilder()
            .constraint("c", Datacenter.class, FunctionsTest::fits);
    for (ProblemBuilder builder : List.of(goalInJava, constraintInJava)) {
      for (int threads = 1; threads <= 2; threads++) {
        Result result =
            Explorer.of(builder.build())
                .strategy(algorithm)
                .threads(threads)
                .maxStates(3000)
                .explore(live.root);
        Plan plan = result.best().orElseThrow();
        assertThat(inFile.replay(plan.steps(), live.root).cost()).isEqualTo(plan.cost());
        assertThat(result.status() != Status.OPTIMAL || plan.cost() == least).isTrue();
      }
    }
  }

  /**
   * Of the six orders in which the links can be made, only the last that a search meets will do.
   */
  @Test
  void aFunctionMayReadTheOrderOfAList() {
    List<String> wanted = List.of("tor2a", "tor1a", "spine1");
    Problem problem =
        parse(
                """
                rule link(a: Switch, b: Switch) { Switch.name(a, "spine1"); neg Switch.links(a, b); }
                then { a.links += b; }
                """)
            .toBuilder()
            .goal(
                "order",
                Datacenter.class,
                site ->
                    site.getSwitches().get(0).getLinks().stream()
                        .map(each -> each.getName())
                        .toList()
                        .equals(wanted))
            .build();
    for (boolean selfCheck : List.of(false, true)) {
      Result result =
          Explorer.of(problem).strategy(Algorithm.BFS).selfCheck(selfCheck).explore(live.root);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.best().orElseThrow().length()).isEqualTo(3);
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("ignoreListOrder"));
    }
  }

  @Test
  void withTooManyOrdersAProofNeedsThePromiseThatTheyDoNotMatter() {
    ProblemBuilder builder =
        Problem.loader().param("databases", 1).param("apps", 1).load(LiveModel.CLOUD).toBuilder()
            .goal("big", CloudModel.class, cloud -> cloud.eContents().size() >= 9);
    EObject empty = CloudFactory.eINSTANCE.createCloudModel();
    Result doubted = Explorer.of(builder.build()).strategy(Algorithm.BFS).explore(empty);
    Result proved =
        Explorer.of(builder.ignoreListOrder().build()).strategy(Algorithm.BFS).explore(empty);
    assertThat(doubted.status()).isEqualTo(Status.SOLVED);
    assertThat(doubted.warnings()).anyMatch(warning -> warning.contains("ignoreListOrder"));
    assertThat(proved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(proved.best().orElseThrow().cost()).isEqualTo(doubted.best().orElseThrow().cost());
  }

  @Test
  void aPlanIsCheckedAgainstThemWhenItIsApplied() {
    Problem problem =
        parse(MIGRATE).toBuilder()
            .goal("left", Datacenter.class, FunctionsTest::hasLeftZone1)
            .constraint("capacity", Datacenter.class, FunctionsTest::fits)
            .heuristic(Datacenter.class, site -> hasLeftZone1(site) ? 0 : 4)
            .build();
    Plan plan = Explorer.of(problem).explore(live.resource).best().orElseThrow();
    live.stack.execute(plan.toCommand(live.resource));
    assertThat(hasLeftZone1((Datacenter) live.root)).isTrue();
    live.stack.undo();
    live.find("h2-1", Host.class).setCpu(5);
    live.find("h2-2", Host.class).setCpu(2);
    assertThatThrownBy(() -> plan.toCommand(live.resource))
        .isInstanceOf(PlanException.class)
        .hasMessageContaining("'capacity'");
  }

  @Test
  void aModelWithItsOwnMetamodelGetsTheFunctionsToo() {
    LiveModel dynamic =
        LiveModel.load("maintenance/small.xmi", LiveModel.dynamic("maintenance/datacenter.ecore"));
    Problem problem =
        Problem.load(LiveModel.EVACUATE).toBuilder()
            .maximize("roots", Resource.class, file -> file.getContents().size())
            .build();
    Result result = Explorer.of(problem).strategy(Algorithm.BFS).explore(dynamic.resource);
    assertThat(result.best().orElseThrow().objectives()).isEqualTo(Map.of("roots", 1.0));
    assertThat(result.best().orElseThrow().cost()).isEqualTo(8);
  }

  @Test
  void delaysAndProbesSimulateAsInAFile() {
    String rule = "pattern patch(h: Host) { Host.outdated(h, true); }";
    Problem inJava =
        Problem.builder(parse(rule).patterns())
            .rule(
                Rule.of("patch", match -> match.get("h", Host.class).setOutdated(false))
                    .delay("uniform", "1", "h.cpu"))
            .probe("left", "count find patch(_)")
            .probe(
                "same",
                Datacenter.class,
                site -> site.getHosts().stream().filter(Host::isOutdated).count())
            .build();
    Problem inFile =
        parse(
            """
            rule patch(h: Host) delay uniform(1, h.cpu) { Host.outdated(h, true); }
            then { h.outdated = false; }
            probe left: count find patch(_); probe same: count find patch(_);
            """);
    assertThat(Simulator.of(inJava).runs(5).simulate(live.root).probes())
        .hasSize(2)
        .isEqualTo(Simulator.of(inFile).runs(5).simulate(live.root).probes());
  }

  @Test
  void aPatternThatPassesAnObjectToJavaGetsAWarning() {
    Problem problem =
        Problem.loader()
            .metamodels(DatacenterPackage.eINSTANCE)
            .classLoader(getClass().getClassLoader())
            .parse(
                MIGRATE
                    + """
                    @SafeElementInExpression
                    pattern fine(d: Datacenter) {
                      check(dev.cairn.example.library.FunctionsTest.fits(d));
                    }
                    goal g: count find fine(_) == 1;
                    """);
    assertThat(Explorer.of(problem).explore(live.root).warnings())
        .anyMatch(warning -> warning.contains("'fine'") && warning.contains("ProblemBuilder"));
  }

  @Test
  void faultsNameTheFunction() {
    assertFails(
        parse(MIGRATE).toBuilder()
            .goal("g", Datacenter.class, site -> site.getHosts().get(9) == null),
        "goal g",
        "size=4");
    assertFails(
        parse(MIGRATE).toBuilder()
            .goal("g", Datacenter.class, site -> site.getHosts().remove(0) == null),
        "goal g",
        "edits the model");
    assertFails(
        parse(MIGRATE).toBuilder().minimize("o", Host.class, Host::getCpu), "takes a Host", "no");
    assertFails(
        parse(MIGRATE).toBuilder().minimize("o", Datacenter.class, site -> Double.NaN),
        "objective o",
        "not a number");
    assertThatThrownBy(() -> parse(MIGRATE).toBuilder().minimize("o", "2 * total cost"))
        .hasMessageContaining("minimize(\"o\", \"total cost\")");
    assertThatThrownBy(() -> parse(MIGRATE + "goal g: true;").toBuilder().goal("g", "false"))
        .hasMessageContaining("twice");
    assertThat(live.heard).isEmpty();
  }

  @Test
  void errorsNameTheLoadersMethodsAndNoFlag() {
    assertThatThrownBy(() -> Problem.loader().parse("import \"urn:nowhere\""))
        .hasMessageContaining("metamodels(...)")
        .hasMessageNotContaining("--");
    assertThatThrownBy(() -> parse("rule r(h: Host) {} then java com.acme.Move;"))
        .hasMessageContaining("classLoader(...)")
        .hasMessageNotContaining("--");
  }

  private void assertFails(ProblemBuilder builder, String... words) {
    assertThatThrownBy(() -> Explorer.of(builder.build()).maxStates(100).explore(live.root))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private static Problem parse(String text) {
    return Problem.loader().metamodels(DatacenterPackage.eINSTANCE).parse(text);
  }

  private static List<Map<String, Double>> front(Result result) {
    return result.solutions().stream().map(Plan::objectives).toList();
  }

  private static Stream<Replica> replicas(Datacenter site) {
    return site.getServices().stream().flatMap(service -> service.getReplicas().stream());
  }

  private static boolean hasLeftZone1(Datacenter site) {
    return replicas(site).noneMatch(replica -> replica.getHost().getZone().equals("zone1"));
  }

  public static boolean fits(Object model) {
    Datacenter site = (Datacenter) model;
    return site.getHosts().stream()
        .allMatch(
            host ->
                replicas(site)
                        .filter(each -> each.getHost() == host)
                        .mapToInt(Replica::getCpu)
                        .sum()
                    <= host.getCpu());
  }
}

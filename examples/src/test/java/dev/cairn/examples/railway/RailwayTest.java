package dev.cairn.examples.railway;

import static dev.cairn.examples.railway.Elements.get;
import static dev.cairn.examples.railway.Elements.list;
import static dev.cairn.examples.railway.Elements.set;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.explore.Explorer;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RailwayTest {
  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  private static final Path FOLDER = ROOT.resolve("examples/railway");
  private static final EPackage METAMODEL = Models.loadMetamodel(FOLDER.resolve("railway.ecore"));
  private static final Patterns QUERIES = Patterns.load(FOLDER.resolve("railway.vql"), METAMODEL);

  @Tag("shared-data")
  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void givesThePublishedCountsAndStaysRightThroughRepairs(MatcherBackend backend) {
    EObject network =
        Models.load(ROOT.resolve("../shared/data/railway/railway-1.xmi"), METAMODEL)
            .getContents()
            .get(0);
    try (QueryEngine engine = QueryEngine.on(network, QUERIES, backend)) {
      assertThat(QUERIES.names().stream().map(engine::count)).containsExactly(43, 2, 7, 3, 1);
      repairAll(engine, network);
    }
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void staysRightThroughRepairsOfAGeneratedModel(MatcherBackend backend) {
    EObject network = RailwayGenerator.generate(METAMODEL, 6000, 1);
    try (QueryEngine engine = QueryEngine.on(network, QUERIES, backend)) {
      assertThat(QUERIES.names()).allMatch(name -> engine.count(name) > 0);
      repairAll(engine, network);
    }
  }

  @Test
  void theSeedDecidesTheModel() {
    EObject network = RailwayGenerator.generate(METAMODEL, 500, 7);
    assertThat(network.eAllContents()).toIterable().hasSizeBetween(500, 1200);
    assertThat(EcoreUtil.equals(network, RailwayGenerator.generate(METAMODEL, 500, 7))).isTrue();
    assertThat(EcoreUtil.equals(network, RailwayGenerator.generate(METAMODEL, 500, 8))).isFalse();
  }

  @Test
  void theRulesRepairTheJunction() {
    Problem problem = Problem.load(FOLDER.resolve("repair.cairn"));
    Resource junction = problem.loadModel(problem.modelFile().orElseThrow());
    assertThat(new PlainChecks(junction.getContents().get(0)).total()).isEqualTo(5);
    Plan plan = Explorer.of(problem).explore(junction).best().orElseThrow();
    // One step for each fault, and one more that gives the new sensor to its route.
    assertThat(plan.length()).isEqualTo(6);
    assertThat(new PlainChecks(plan.applyToCopy(junction).getContents().get(0)).total()).isZero();
  }

  /** Repairs a quarter of each query's matches in turn, and compares all queries each time. */
  private static void repairAll(QueryEngine engine, EObject network) {
    for (int round = 0; round < 100 && compare(engine, network) > 0; round++) {
      String query = QUERIES.names().get(round % QUERIES.names().size());
      List<Match> matches = engine.matches(query);
      matches.stream().limit(matches.size() / 4 + 2).forEach(match -> repair(match, network));
    }
    assertThat(compare(engine, network)).as("faults left").isZero();
  }

  private static int compare(QueryEngine engine, EObject network) {
    PlainChecks expected = new PlainChecks(network);
    for (String query : QUERIES.names()) {
      assertThat(engine.matches(query).stream().map(Match::values))
          .as(query)
          .containsExactlyInAnyOrderElementsOf(expected.matches(query));
    }
    return expected.total();
  }

  private static void repair(Match match, EObject network) {
    Function<String, EObject> the = parameter -> match.get(parameter, EObject.class);
    switch (match.pattern()) {
      case "posLength" -> set(the.apply("segment"), "length", 1);
      case "switchSensor" -> {
        EObject sensor = EcoreUtil.create((EClass) METAMODEL.getEClassifier("Sensor"));
        list(network, "invalids").add(sensor);
        set(the.apply("switch"), "sensor", sensor);
      }
      case "routeSensor" -> list(the.apply("route"), "definedBy").add(the.apply("sensor"));
      case "switchSet" ->
          set(the.apply("switch"), "currentPosition", get(the.apply("position"), "position"));
      default -> set(the.apply("route2"), "entry", the.apply("semaphore"));
    }
  }
}

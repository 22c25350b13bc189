package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cairn.explore.result.Simulation;
import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
  private static final String LINKS = "probe links: count Node.next(_, _);\n";
  private static final String TOGGLE_PAIRS =
      LINKS
          + """
          rule link(a: Node, b: Node) delay %s { a != b; neg Node.next(a, b); } then { a.next += b; }
          rule cut(a: Node, b: Node) delay exponential(3) { Node.next(a, b); } then { a.next -= b; }
          """;

  /**
   * The run's length is the sum of the delays, and its spread over the runs gives their variance.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fixed(2) | 2 | 0
      exponential(4) | 0.25 | 0.0625
      uniform(1, 4) | 2.5 | 0.75
      normal(10, 2) | 10 | 4
      normal(0, 1) | 0.797885 | 0.363380
      lognormal(1, 0.5) | 3.080217 | 2.694758
      weibull(2, 3) | 2.658681 | 1.931417
      erlang(3, 2) | 1.5 | 0.75
      """)
  void delaysHaveTheirMeanAndVariance(String delay, double mean, double variance) {
    Simulation simulation =
        simulate(
            1,
            "rule tick(n: Node) delay " + delay + " {} then {}",
            it -> it.runs(400).maxSteps(50));
    double[] times = simulation.runs().stream().mapToDouble(Simulation.Replication::time).toArray();
    assertThat(Arrays.stream(times).average().orElseThrow() / 50)
        .isCloseTo(mean, withinPercentage(3));
    assertThat(
            Arrays.stream(times).map(time -> Math.pow(time - 50 * mean, 2)).average().orElseThrow()
                / 50)
        .isCloseTo(variance, withinPercentage(25));
  }

  @Test
  void threadsChangeNoFigure() {
    String problem = TOGGLE_PAIRS.formatted("uniform(1, 2)");
    assertThat(simulate(3, problem, it -> it.runs(20).maxSteps(200).threads(3)))
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Duration.class)
        .isEqualTo(simulate(3, problem, it -> it.runs(20).maxSteps(200)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fixed(-1)",
        "exponential(-1)",
        "exponential(1.0 / 0)",
        "uniform(2, 1)",
        "normal(-1, 1)",
        "lognormal(0, -1)",
        "weibull(0, 1)",
        "erlang(1.5, 1)"
      })
  void badArgumentsArePlaced(String delay) {
    assertThatThrownBy(
            () -> once(2, "rule tick(a: Node, b: Node)\ndelay " + delay + " {} then {}", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(":2:7: tick(a=")
        .hasMessageContaining("it needs");
  }

  @Test
  void aTimerRunsOnOnlyWhileItsActivationStaysEnabled() {
    String rules =
        """
        rule on(n: Node) delay fixed(2) { neg Node.next(n, n); } then { n.next += n; }
        rule off(n: Node) delay fixed(1) { Node.next(n, n); } then { n.next -= n; }
        rule steady(n: Node) delay fixed(7) {} then {}
        rule starved(n: Node) delay fixed(2.5) { neg Node.next(n, n); } then {}
        """;
    Simulation.Replication run = once(1, LINKS + rules, 30);
    assertThat(run.firings()).isEqualTo(Map.of("on", 10L, "off", 10L, "steady", 4L, "starved", 0L));
    assertThat(run.averages().get("links")).isCloseTo(1.0 / 3, within(1e-12));
    assertThat(run.ending()).isEqualTo(Simulation.Ending.UNTIL);
  }

  @Test
  void aNewObjectDoesNotInheritTheTimerOfADeletedOne() {
    String rules =
        """
        rule renew(g: Graph, n: Node) delay fixed(1) { Graph.nodes(g, n); }
            then { delete n; let m = new Node; g.nodes += m; }
        rule age(n: Node) delay fixed(1.5) {} then {}
        """;
    assertThat(once(3, rules, 20).firings()).isEqualTo(Map.of("renew", 60L, "age", 0L));
  }

  @Test
  void tiesGoByPriorityAndThenByChance() {
    String rule = "rule %s(n: Node) priority %d { neg Node.next(n, n); } then { n.next += n; }\n";
    Simulation simulation =
        simulate(
            1,
            LINKS + rule.formatted("late", 1) + rule.formatted("a", 0) + rule.formatted("b", 0),
            it -> it.runs(400));
    assertThat(simulation.firings().get("late")).isZero();
    assertThat(simulation.firings().get("a")).isBetween(170L, 230L);
    assertThat(simulation.probes().get("links").mean()).isEqualTo(1);
    assertThat(simulation.warnings()).singleElement().asString().contains("no time passed");
  }

  @Test
  void aDeadlockLastsToTheHorizonIfThereIsOne() {
    String rules = LINKS + "rule on(n: Node) limit 1 delay fixed(2) {} then { n.next += n; }";
    assertThat(once(3, rules, 8))
        .isEqualTo(
            new Simulation.Replication(
                Simulation.Ending.DEADLOCK, 8, Map.of("links", 0.75), Map.of("on", 1L)));
    assertThat(simulate(3, rules, it -> it.runs(1)).runs().get(0).time()).isEqualTo(2);
  }

  /** The second delay reads the match, so each pair has its own timer. */
  @ParameterizedTest
  @ValueSource(strings = {"exponential(1)", "exponential(if (a == b) 2 else 1)"})
  void sharedAndOwnTimersFollowTheMarkovChain(String delay) {
    // Each of 12 pairs is linked a quarter of the time.
    assertThat(meanLinks(TOGGLE_PAIRS.formatted(delay))).isCloseTo(3, within(0.06));
    // Cut off at 2 links, the chain has the weights 1, 12/3 and 66/9.
    assertThat(
            meanLinks(
                TOGGLE_PAIRS.formatted(delay) + "constraint few: count Node.next(_, _) <= 2;"))
        .isCloseTo(56.0 / 37, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"true, 12", "'count Node.next(_, _) <= 5', 5"})
  void aCrossProductWithNothingLeftToFireIsADeadlock(String constraint, long steps) {
    String rule =
        "rule link(a: Node, b: Node) delay exponential(1) { a != b; neg Node.next(a, b); } then { a.next += b; }";
    Simulation.Replication run =
        simulate(4, rule + "constraint c: " + constraint + ";", it -> it.runs(1)).runs().get(0);
    assertThat(run.ending()).isEqualTo(Simulation.Ending.DEADLOCK);
    assertThat(run.steps()).isEqualTo(steps);
    assertThat(run.time()).isLessThan(20);
  }

  @Test
  void runsDependOnTheSeedAndTheirNumberAlone() {
    String rules = TOGGLE_PAIRS.formatted("uniform(0, 1)");
    List<Simulation.Replication> runs = simulate(4, rules, it -> it.runs(3).maxSteps(200)).runs();
    assertThat(runs).doesNotHaveDuplicates();
    for (MatcherBackend backend : MatcherBackend.values()) {
      assertThat(
              simulate(4, rules, it -> it.runs(2).maxSteps(200).matcher(backend).selfCheck(true))
                  .runs())
          .isEqualTo(runs.subList(0, 2));
    }
    assertThat(simulate(4, rules, it -> it.runs(3).maxSteps(200).seed(2)).runs())
        .doesNotContainAnyElementsOf(runs);
  }

  @Test
  void theIntervalIsStudents() {
    Simulation simulation =
        simulate(4, TOGGLE_PAIRS.formatted("exponential(1)"), it -> it.runs(2).until(5));
    double gap =
        Math.abs(
            simulation.runs().get(0).averages().get("links")
                - simulation.runs().get(1).averages().get("links"));
    Simulation.Estimate links = simulation.probes().get("links");
    assertThat(links.high() - links.low()).isCloseTo(12.7062 * gap, withinPercentage(0.001));
  }

  @Test
  void theSeriesFollowsTheProbe() {
    Simulation simulation =
        simulate(
            1,
            LINKS + "rule on(n: Node) delay fixed(302) {} then { n.next += n; }",
            it -> it.runs(2).until(1000));
    assertThat(simulation.probes().get("links").series())
        .hasSize(250)
        .allMatch(point -> point.value() == (Math.signum(point.time() - 302) + 1) / 2);
  }

  @Test
  void cancellingKeepsTheFinishedRuns() {
    AtomicInteger finished = new AtomicInteger();
    Simulation simulation =
        simulate(
            4,
            TOGGLE_PAIRS.formatted("fixed(1)"),
            it -> it.maxSteps(100).onProgress(finished::set).cancelWhen(() -> finished.get() == 2));
    assertThat(simulation.runs()).hasSize(2);
    assertThat(simulation.stoppedBy()).contains(StopReason.INTERRUPT);
  }

  @Test
  void refusesWhatHasNoAverage() {
    assertThatThrownBy(() -> once(1, "rule spin(n: Node) {} then {}", 1))
        .hasMessageContaining("time stands still")
        .hasMessageContaining("'spin'");
    assertThatThrownBy(() -> once(1, "constraint none: count Node(_) == 0;", 1))
        .hasMessageContaining("breaks constraint 'none'");
    assertThatThrownBy(() -> once(1, "probe p: 1.0 / count Node.next(_, _);", 1))
        .hasMessageContaining("'p' is infinite");
  }

  private static double meanLinks(String declarations) {
    return simulate(4, declarations, it -> it.runs(4).until(500)).probes().get("links").mean();
  }

  private static Simulation.Replication once(int nodes, String declarations, double until) {
    return simulate(nodes, declarations, it -> it.runs(1).until(until)).runs().get(0);
  }

  private static Simulation simulate(
      int nodes, String declarations, UnaryOperator<Simulator> setUp) {
    Examples.Case graph = Examples.graph(nodes, declarations);
    return setUp.apply(Simulator.of(graph.problem())).simulate(graph.model());
  }
}

package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.PlanFiles;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimsAndWarningsTest {
  private static final String UP =
      "rule up(a: N) %s { check(a.x < 2); } then { a.x += 1; } goal g: N.x(_, 2);";

  private static Result explore(int items, String text) {
    return Items.of(items, text).explore(explorer -> explorer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e308", "9007199254740993L", "4503599627370497L + a.x"})
  void aCostThatCannotBeAddedExactlyIsAnError(String cost) {
    assertThatThrownBy(() -> explore(1, UP.formatted("cost " + cost)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("<text>:1:6: with a step of rule 'up'");
  }

  @Test
  void aHugeCostDoesNoHarmWhereItIsExactOrAvoided() {
    assertThat(explore(1, UP.formatted("cost 1e18")).best().orElseThrow().cost()).isEqualTo(2e18);
    Result avoided =
        explore(1, "rule jump(a: N) cost 1e308 { } then { a.x = 2; }" + UP.formatted(""));
    assertThat(avoided.status()).isEqualTo(Status.OPTIMAL);
    assertThat(avoided.best().orElseThrow().cost()).isEqualTo(2);
  }

  @Test
  void aHeuristicProvesNoPlanThatIsDearerInItsLastDigit() {
    Result result =
        explore(
            1,
            """
        rule slow(a: N) cost 10000000000005L { N.x(a, 0); } then { a.x = 2; a.b = true; }
        rule prepare(a: N) priority 1 cost 0 { N.x(a, 0); } then { a.x = 1; }
        rule fast(a: N) priority 1 cost 10000000000000L { N.x(a, 1); } then { a.x = 2; }
        goal g: N.x(_, 2);
        heuristic: if (N.x(_, 2)) 0L else 10000000000000L;
        """);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(1e13);
  }

  @Test
  void aWideObjectiveIsWrittenWithAllItsDigits() {
    Plan plan =
        explore(
                1,
                "rule up(a: N) { check(a.x < 3); } then { a.x += 1; } maximize t: 1700000000000000000L + sum N.x(_, #);")
            .best()
            .orElseThrow();
    assertThat(PlanFiles.toText(plan)).startsWith("3 steps, cost 3, t = 1700000000000000003");
    assertThat(PlanFiles.toJson(plan)).contains("\"t\": 1700000000000000003");
  }

  @Test
  void aSumThatOverflowsInAConstraintEndsTheRun() {
    assertThatThrownBy(
            () ->
                explore(
                    3,
                    """
        rule fill(a: N) { N.x(a, 0); } then { a.x = 1000000000; }
        constraint room: sum N.x(_, #) <= 2100000000;
        goal g: neg N.x(_, 0);
        """))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'room'")
        .hasMessageContaining("the sum of N.x does not fit");
  }

  @Test
  void warnsOfAnOperatorThatWraps() {
    Result result =
        explore(
            1,
            "rule twice(a: N) { } then {\n a.x = a.x * 2 + 1000000000; } goal g: sum N.x(_, #) < 0;");
    assertThat(result.best().orElseThrow().length()).isEqualTo(2);
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning.contains("<text>:2:2") && warning.contains("2000000000 + 1000000000"));
  }

  @Test
  void usesOfALimitedRuleMakeNoOtherPlan() {
    Result result =
        Items.of(1, "rule a(n: N) limit 3 { } then { n.x = 1; } goal g: N.x(_, 1);")
            .explore(explorer -> explorer.solutions(3));
    assertThat(result.solutions()).hasSize(1);
    assertThat(result.warnings())
        .containsExactly("found 1 plan of the 3 asked for; no other ends in another model");
  }

  @Test
  void plansThatShareACopyNameTheirOwnObjects() {
    Examples.Case problem =
        Items.of(
            1,
            """
        rule sprout(a: N) { } then { let k = new N; a.kids += k; }
        rule cut(a: N) { N.parent(a, _); } then { a.parent.x += 1; delete a; }
        goal g: count N(_) >= 3;
        """);
    List<Plan> plans =
        problem.explore(explorer -> explorer.strategy(Algorithm.BFS).solutions(40)).solutions();
    assertThat(plans)
        .hasSize(40)
        .allSatisfy(
            plan ->
                assertThat(problem.problem().replay(plan.steps(), problem.model()).steps())
                    .isEqualTo(plan.steps()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "maximize most: sum N.x(_, #);"})
  void warnsOfARuleThatNeverMatched(String objective) {
    Result result =
        explore(
            1,
            UP.formatted("")
                + "rule idle(a: N) { N.x(a, 7); } then { } rule late(a: N) { N.x(a, 2); } then { }"
                + objective);
    assertThat(result.warnings()).singleElement().asString().contains("'idle'", "never matched");
  }

  @Test
  void aProblemWithNoStepHasOneState() {
    Statistics statistics =
        explore(
                1,
                "rule idle(a: N) { N.x(a, 7); } then { a.x -= 1; } minimize least: sum N.x(_, #);")
            .statistics();
    assertThat(List.of(statistics.states(), statistics.firings())).containsExactly(1L, 0L);
  }

  @Test
  void aSampleOfLoopOrdersProvesNothing() {
    String text =
        """
        interchangeable N;
        rule number(n: N, r: Root) { N.x(n, 0); } then { r.k += 1; n.x = r.k; }
        rule sweep(r: Root) { Root.k(r, 7); } then {
          for N(v) { r.k = r.k * 10 + v.x; }
          r.k = if (r.k == 73625174) -1 else -2;
        }
        goal g: Root.k(_, -1);
        """;
    Examples.Case problem = Items.of(7, text);
    assertThat(problem.explore(explorer -> explorer).best().orElseThrow().length()).isEqualTo(8);
    for (int threads = 1; threads <= 2; threads++) {
      int count = threads;
      Result limited =
          problem.explore(
              explorer -> explorer.strategy(Algorithm.BFS).threads(count).maxStates(100));
      assertThat(limited.status()).isEqualTo(Status.UNKNOWN);
      assertThat(limited.statistics().bound()).hasValue(0);
      assertThat(limited.warnings())
          .anyMatch(
              warning -> warning.startsWith("nothing is claimed, since the loop at <text>:4:3"));
      assertThat(problem.count(explorer -> explorer.threads(count)).complete()).isFalse();
    }
  }

  @Test
  void objectsThatAreAlikeAddNoOrders() {
    StateCount count =
        Items.of(
                20,
                """
        interchangeable N;
        rule mark(n: N) limit 2 { N.x(n, 0); } then { n.x = 1; }
        rule most(r: Root) { } then { for N(v) { r.k = Math.max(r.k, v.x); } }
        """)
            .count();
    assertThat(count.complete()).isTrue();
    assertThat(count.states()).isEqualTo(5);
  }

  @Test
  void oneStateNeverBlocksMoreStepsThanTheWholeSearch() {
    Explanation explanation =
        Items.of(
                30,
                "rule up(a: N) { } then { a.x += 1; } rule flip(a: N) { } then { a.b = true; } constraint flat: neg N.x(_, 1); goal g: sum N.x(_, #) >= 2;")
            .explore(explorer -> explorer.strategy(Algorithm.RANDOM).maxStates(3))
            .explanation()
            .orElseThrow();
    assertThat(explanation.blocksInNearest())
        .extracting(Explanation.Block::count)
        .containsExactly(30L);
    assertThat(explanation.blocks().get(0).count()).isGreaterThanOrEqualTo(30);
  }
}

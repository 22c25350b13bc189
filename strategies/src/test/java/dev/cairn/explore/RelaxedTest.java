package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.dse.rule.Rule;
import dev.cairn.explore.result.Status;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class RelaxedTest {
  /** A token walks a row of items, and must raise each twice before it may leave it. */
  private static final String WALK =
      """
      rule raise(x: N) { N.b(x, true); check(x.x < 2); } then { x.x = x.x + 1; }
      rule lower(x: N) { N.x(x, 1); } then { x.x = 0; }
      rule forward(x: N, y: N) { N.b(x, true); N.x(x, 2); N.s(x, y); } then { x.b = false; y.b = true; }
      rule back(x: N, y: N) { N.b(y, true); N.s(x, y); } then { y.b = false; x.b = true; }
      pattern arrived(x: N) { N.b(x, true); neg N.s(x, _); }
      goal done: find arrived(_);
      """;

  private static Examples.Case row(int items, String declarations) {
    Examples.Case example = Items.of(items, declarations);
    List<EObject> row = Items.in(example);
    for (int i = 1; i < items; i++) {
      Items.list(row.get(i - 1), "s").add(row.get(i));
    }
    Items.set(row.get(0), "b", true);
    return example;
  }

  @Test
  void aLongPlanIsProvedByItsLandmarksInFewStates() {
    Result result =
        row(40, WALK).explore(explorer -> explorer.strategy(Algorithm.RELAXED).maxStates(500));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().length()).isEqualTo(39 * 3);
  }

  @Test
  void aGoalBeyondTheRelaxedTaskIsInfeasibleInAnEndlessSpace() {
    Result result =
        row(
                5,
                WALK
                    + "rule grow(r: Root) { Root(r); } then { let n = new N; r.items += n; } goal high: N.x(_, 3);")
            .explore(explorer -> explorer.maxStates(100_000));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.explanation().orElseThrow().toString()).contains("'high'");
  }

  @Test
  void anActionThatDeclaresNothingIsSearchedByNovelty() {
    Examples.Case declared = row(12, WALK + "pattern lit(x: N) { N.b(x, true); }");
    Problem opaque =
        declared.problem().toBuilder()
            .rule(Rule.of("lit", match -> Items.set(match.get("x", EObject.class), "x", 1)))
            .build();
    Result result =
        Explorer.of(opaque)
            .strategy(Algorithm.RELAXED)
            .first(true)
            .maxStates(5_000)
            .explore(declared.model());
    assertThat(result.best().orElseThrow().length()).isGreaterThanOrEqualTo(11 * 3);
  }

  @Test
  void aHeuristicThatOverestimatesIsReportedAndProvesNothing() {
    Examples.Case example = row(3, WALK + "heuristic: 10 * count N.x(_, 0);");
    for (Algorithm algorithm :
        List.of(Algorithm.AUTO, Algorithm.ASTAR, Algorithm.GUIDED, Algorithm.GREEDY)) {
      Result result = example.explore(explorer -> explorer.strategy(algorithm));
      assertThat(result.status()).as("%s", algorithm).isEqualTo(Status.SOLVED);
      assertThat(result.statistics().bound()).isEmpty();
      assertThat(result.warnings())
          .anyMatch(warning -> warning.contains("it gives 30 for the input model"));
    }
    assertThat(example.explore(explorer -> explorer.strategy(Algorithm.BFS)).status())
        .isEqualTo(Status.OPTIMAL);
  }
}

package dev.cairn.explore.internal.guidance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Examples;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.explore.result.Status;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Holds {@code guided} against {@code bfs} on random problems. */
class GuidedPropertyTest {
  private static final int PROBLEMS = Integer.getInteger("cairn.problems", 100);

  @Test
  void agreesWithBreadthFirstSearch() {
    Map<Status, Integer> seen = new EnumMap<>(Status.class);
    for (int seed = 0; seed < PROBLEMS; seed++) {
      String text = Shelves.draw(seed);
      Examples.Case problem = Shelves.of(text);
      int solutions = seed % 3 == 0 ? 3 : 1;
      Result truth =
          problem.explore(
              explorer -> explorer.strategy(Algorithm.BFS).solutions(solutions).maxStates(300));
      if (truth.stoppedBy().isPresent()) {
        continue;
      }
      seen.merge(truth.status(), 1, Integer::sum);
      UnaryOperator<Explorer> guided =
          explorer -> explorer.strategy(Algorithm.GUIDED).solutions(solutions);
      Result result = problem.explore(guided);
      assertThat(result.status()).as(text).isEqualTo(truth.status());
      assertThat(values(result)).as(text).isEqualTo(values(truth));

      Result misled =
          problem.explore(
              explorer ->
                  guided.apply(explorer).cutOff(state -> state.occurrences().get("r0") > 0));
      assertThat(misled.solutions()).as(text).hasSameSizeAs(truth.solutions());
      assertClaimsNoMore(misled, truth, text);
      assertClaimsNoMore(
          problem.explore(explorer -> guided.apply(explorer).maxDepth(1)), truth, text);
      assertClaimsNoMore(
          problem.explore(explorer -> guided.apply(explorer).maxStates(4)), truth, text);
      if (truth.best().isPresent()) {
        assertThat(boundForInput(problem))
            .as(text)
            .isLessThanOrEqualTo(truth.best().orElseThrow().cost() + 1e-9);
      }
    }
    assertThat(seen.get(Status.OPTIMAL)).isGreaterThan(PROBLEMS / 5);
    assertThat(seen.get(Status.INFEASIBLE)).isGreaterThan(PROBLEMS / 5);
  }

  private static void assertClaimsNoMore(Result result, Result truth, String text) {
    if (result.status() == Status.OPTIMAL) {
      assertThat(values(result).get(0)).as(text).isEqualTo(values(truth).get(0));
    } else if (result.status() == Status.INFEASIBLE) {
      assertThat(truth.status()).as(text).isEqualTo(Status.INFEASIBLE);
    }
  }

  private static List<String> values(Result result) {
    return result.solutions().stream()
        .map(plan -> Math.round(plan.cost() * 1000) + " " + plan.objectives())
        .toList();
  }

  private static double boundForInput(Examples.Case problem) {
    Space space =
        Spaces.forSearch(problem.problem().internal().fittedTo(problem.model()), problem.model());
    Settings settings =
        new Settings(
            1,
            false,
            Settings.NO_DEPTH_LIMIT,
            Settings.NO_STATE_LIMIT,
            null,
            1,
            1,
            false,
            () -> false,
            progress -> {});
    return new NetGuide(
            new Run(() -> space, settings, "guided", solution -> {}), Criteria.NONE, null)
        .leastRemainingCost();
  }
}

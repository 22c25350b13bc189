package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.explore.result.Improvement;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.diagnostic.InputException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Objectives under every strategy that optimises, against brute force. */
class OptimisationTest {
  private static final Set<Algorithm> SYSTEMATIC =
      Set.of(Algorithm.DFS, Algorithm.PRIORITY, Algorithm.BFS, Algorithm.ASTAR);
  private static final String VALUE = "maximize value: sum find taken(_, _, #);";
  private static final String PUT_BACK =
      "rule putBack(item: Replica) { Replica.host(item, _); } then { unset item.host; }";
  private static final String WEIGHT = "sum find taken(_, #, _)";
  private static final int MOVES = 20_000;

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"DFS", "PRIORITY", "BFS", "ASTAR", "RANDOM", "HILL", "ANNEAL", "NSGA2"})
  private @interface EachStrategy {}

  @EachStrategy
  void findsTheOptimumWithAndWithoutAWayBack(Algorithm algorithm) {
    for (int seed = 0; seed < 2; seed++) {
      Knapsack items = new Knapsack(seed);
      Result result = explore(items.with("", VALUE + (seed % 2 == 0 ? PUT_BACK : "")), algorithm);

      assertThat(values(result)).containsExactly((double) items.bestValue(set -> true));
      assertThat(result.status()).isEqualTo(statusOfTheBest(algorithm));
      assertThat(result.best().orElseThrow().steps()).allMatch(step -> step.rule().equals("take"));
      assertThat(result.history())
          .extracting(Improvement::value)
          .isSorted()
          .endsWith(values(result).get(0));
    }
  }

  @EachStrategy
  void keepsToRuleLimitsAndTheDepthLimit(Algorithm algorithm) {
    Knapsack items = new Knapsack(5);
    double bestOfTwo = items.bestValue(set -> Integer.bitCount(set) <= 2);

    assertThat(values(explore(items.with("limit 2", VALUE + PUT_BACK), algorithm)))
        .containsExactly(bestOfTwo);
    Result shallow =
        items
            .with("", VALUE + PUT_BACK)
            .explore(explorer -> explorer.strategy(algorithm).maxStates(MOVES).maxDepth(2));
    assertThat(values(shallow)).containsExactly(bestOfTwo);
    assertThat(shallow.status()).isEqualTo(Status.SOLVED);
  }

  @EachStrategy
  void passesThroughStatesThatAreNoGoalsAndHaveNoObjective(Algorithm algorithm) {
    Knapsack items = new Knapsack(6);
    IntPredicate three = set -> Integer.bitCount(set) == 3;
    String problem =
        PUT_BACK
            + """
        goal three: count find taken(_, _, _) == 3;
        maximize value: sum find taken(_, _, #) + 0 * max find taken(_, _, #);
        """;

    assertThat(values(explore(items.with("", problem), algorithm)))
        .containsExactly((double) items.bestValue(three));
  }

  @EachStrategy
  void givesTheBestFewEndStates(Algorithm algorithm) {
    Knapsack items = new Knapsack(7);
    Result result =
        items
            .with("", VALUE + PUT_BACK)
            .explore(explorer -> explorer.strategy(algorithm).maxStates(MOVES).solutions(3));

    assertThat(values(result))
        .isEqualTo(
            items
                .packings()
                .mapToObj(set -> (double) items.value(set))
                .sorted(Comparator.reverseOrder())
                .limit(3)
                .toList());
  }

  @EachStrategy
  void findsTheWholeFrontOfStateObjectivesAndOfTheTotalCost(Algorithm algorithm) {
    Knapsack items = new Knapsack(8);
    // A random walk pays for every step back, so it meets few states at their least cost.
    List<String> weights =
        algorithm == Algorithm.RANDOM ? List.of(WEIGHT) : List.of(WEIGHT, "total cost");
    for (String weight : weights) {
      Result result =
          explore(
              items.with("cost item.cpu", "minimize weight: " + weight + ";" + VALUE + PUT_BACK),
              algorithm);

      assertThat(
              result.solutions().stream()
                  .map(plan -> List.copyOf(plan.objectives().values()))
                  .toList())
          .isEqualTo(items.front());
      assertThat(result.status()).isEqualTo(statusOfTheBest(algorithm));
    }
  }

  @EachStrategy
  void findsTheCheapestPlanWhereThereIsNoObjective(Algorithm algorithm) {
    Knapsack items = new Knapsack(9);
    Result result =
        explore(
            items.with("cost item.cpu", "goal rich: sum find taken(_, _, #) >= 90;"), algorithm);

    assertThat(result.best().orElseThrow().cost())
        .isEqualTo(
            items
                .packings()
                .filter(set -> items.value(set) >= 90)
                .map(items::weight)
                .min()
                .orElseThrow());
  }

  @Test
  void refusesTheTotalCostAnywhereButAloneInMinimize() {
    for (String misuse : List.of("maximize paid: total cost;", "minimize paid: total cost + 1;")) {
      assertThatThrownBy(() -> new Knapsack(0).with("", misuse))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("minimize paid: total cost;");
    }
  }

  private static Result explore(Examples.Case example, Algorithm algorithm) {
    return example.explore(explorer -> explorer.strategy(algorithm).maxStates(MOVES));
  }

  private static Status statusOfTheBest(Algorithm algorithm) {
    return SYSTEMATIC.contains(algorithm) ? Status.OPTIMAL : Status.SOLVED;
  }

  private static List<Double> values(Result result) {
    return result.solutions().stream().map(plan -> plan.objectives().get("value")).toList();
  }
}

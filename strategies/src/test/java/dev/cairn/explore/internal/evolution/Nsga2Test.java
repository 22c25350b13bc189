package dev.cairn.explore.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.explore.Knapsack;
import dev.cairn.explore.Runs;
import dev.cairn.explore.internal.run.Run;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Nsga2Test {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void tinyPopulationsFindMostOfTheFrontAmongConstraintsAndDeadEnds(int size) {
    Knapsack items = new Knapsack(8);
    Run run =
        Runs.of(
            items.with(
                "",
                "minimize weight: sum find taken(_, #, _); maximize value: sum find taken(_, _, #);"),
            20_000,
            1);

    run.perform(new Nsga2(size));

    assertThat(
            run.incumbents().all().stream()
                .map(found -> List.of(found.scores()[0], 0 - found.scores()[1]))
                .filter(items.front()::contains))
        .hasSizeGreaterThan(items.front().size() / 2);
  }
}

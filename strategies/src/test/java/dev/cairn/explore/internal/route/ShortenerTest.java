package dev.cairn.explore.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.explore.Examples;
import dev.cairn.explore.Runs;
import dev.cairn.explore.internal.local.LocalSearch;
import dev.cairn.explore.internal.local.Walker;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import java.util.IntSummaryStatistics;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortenerTest {
  private static final String TOGGLES =
      """
      rule link(a: Node, b: Node) { neg Node.next(a, b); } then { a.next += b; }
      rule unlink(a: Node, b: Node) { Node.next(a, b); } then { a.next -= b; }
      """;
  private static final String LINKS = "maximize links: count Node.next(_, _);";

  @Test
  void leavesOneStepForEachFactThatDiffers() {
    Run run = Runs.of(Examples.graph(8, TOGGLES + LINKS), Long.MAX_VALUE, 1);
    Walker walker = walk(run, 3_000);

    walker.shortener().compact(walker.shortener().usualEffort());

    assertThat(walker.route().length()).isEqualTo((int) run.space().judge().objectives(0)[0]);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 50, 1_000_000})
  void anyEffortGivesAValidPlanToTheSameState(long units) {
    String churn =
        """
        rule grow(g: Graph) { } then { let n = new Node; g.nodes += n; }
        rule cut(n: Node) { } then { delete n; }
        constraint few: count Node(_) <= 6 && count Node(_) >= 2;
        pattern onCycle(n: Node) { Node.next+(n, n); }
        constraint acyclic: neg find onCycle(_);
        """;
    for (int seed = 0; seed < 10; seed++) {
      Examples.Case example =
          seed % 2 == 0
              ? Examples.graph(3, TOGGLES + churn)
              : Examples.of(Examples.MAINTENANCE, "small.xmi");
      Run run = Runs.of(example, Long.MAX_VALUE, seed);
      Walker walker = walk(run, 1_000);
      StateCode end = run.space().code();
      int before = walker.route().length();

      walker.shortener().compact(new Effort(units, () -> true));

      Space fresh = Spaces.editing(run.space().problem(), ModelCopy.of(example.model()).root());
      walker.route().steps(0).forEach(new Replayer(fresh)::take);
      assertThat(fresh.code()).isEqualTo(end);
      assertThat(walker.route().length()).isLessThanOrEqualTo(units > 50 ? before / 4 : before);
    }
  }

  @Test
  void aLongWalkKeepsAShortHistory() {
    Examples.Case example = Examples.graph(8, TOGGLES + "maximize flat: 0;");
    IntSummaryStatistics lengths = new IntSummaryStatistics();

    // On a plateau every move is taken.
    Space space = Runs.of(example, 1, 1).space();
    BooleanSupplier watcher =
        () -> {
          lengths.accept(space.history().size());
          return false;
        };
    Run run =
        new Run(
            () -> space,
            new Settings(
                1,
                false,
                Settings.NO_DEPTH_LIMIT,
                300_000,
                null,
                1,
                1,
                false,
                watcher,
                progress -> {}),
            "anneal",
            solution -> {});
    run.perform(LocalSearch::anneal);

    assertThat(run.states()).isEqualTo(300_000);
    assertThat(lengths.getMax()).isBetween(1, 10_000);
  }

  private static Walker walk(Run run, int moves) {
    Walker walker = new Walker(run);
    for (int i = 0; i < moves; i++) {
      walker.step();
    }
    return walker;
  }
}

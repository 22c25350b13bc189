package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.explore.internal.guidance.Shelves;
import dev.cairn.explore.result.Status;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Holds what is derived from the text against exhaustive search, which derives nothing. */
class DerivedBoundsTest {
  private static final int PROBLEMS = Integer.getInteger("cairn.problems", 250);

  private int refuted;
  private int met;

  private void compare(Examples.Case problem, Object text, int mostStates) {
    Result truth =
        problem.explore(explorer -> explorer.strategy(Algorithm.BFS).maxStates(mostStates));
    Result derived =
        problem.explore(explorer -> explorer.strategy(Algorithm.GREEDY).maxStates(150));
    if (derived.status() == Status.INFEASIBLE) {
      assertThat(truth.solutions()).as("%s", text).isEmpty();
      refuted += derived.explanation().orElseThrow().reasons().isEmpty() ? 0 : 1;
    } else if (truth.best().isPresent() && derived.statistics().bound().isPresent()) {
      double least = truth.best().orElseThrow().cost();
      assertThat(derived.statistics().bound().getAsDouble())
          .as("%s", text)
          .isLessThanOrEqualTo(least + 1e-9);
      met += least > 0 && derived.status() == Status.OPTIMAL ? 1 : 0;
    }
  }

  @Test
  void onRandomPlacements() {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Freight wording = Freight.draw(random);
      List<Freight.Truck> fleet = Freight.tinyFleet(random);
      compare(wording.on(fleet), List.of(wording, fleet), 20_000);
    }
    assertThat(refuted).isGreaterThan(PROBLEMS / 20);
    assertThat(met).isGreaterThan(PROBLEMS / 10);
  }

  @Test
  void onRandomRulesThatCreateDeleteAndLoop() {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      String text = Shelves.draw(seed);
      compare(Shelves.of(text), text, 300);
    }
    assertThat(refuted).isGreaterThan(PROBLEMS / 20);
    assertThat(met).isGreaterThan(PROBLEMS / 50);
  }

  @Test
  void aStepThatMeetsTwoNeedsCountsOnce() {
    Result result =
        Items.of(
                4,
                """
                rule both(a: N, b: N) { a != b; } then { a.b = true; b.b = true; }
                goal lit: neg N.b(_, false);
                """)
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY).maxStates(50));
    assertThat(result.statistics().bound()).hasValue(2);
  }

  @Test
  void aLimitThatWrapsIsNoLimit() {
    Freight wording =
        new Freight(
            Freight.Link.REFERENCE,
            Freight.Limit.EITHER,
            Freight.Rivals.NONE,
            Freight.Goal.FORBIDDEN,
            "1");
    // A hundred times the weight of both crates is negative.
    Freight.Crate crate = new Freight.Crate(11_000_000, 0, false, false);
    Result result =
        wording
            .on(
                List.of(
                    new Freight.Truck(11_000_000, true, false, List.of(crate)),
                    new Freight.Truck(11_000_000, false, false, List.of(crate))))
            .explore(explorer -> explorer);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().length()).isEqualTo(1);
  }
}

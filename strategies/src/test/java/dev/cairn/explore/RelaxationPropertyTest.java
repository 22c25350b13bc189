package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.explore.internal.guidance.Shelves;
import dev.cairn.explore.result.Status;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the searches that use the relaxed task against {@code bfs}, which uses nothing. */
class RelaxationPropertyTest {
  private static final int PROBLEMS = Integer.getInteger("cairn.problems", 150);

  private static final List<String> COUNTS =
      List.of(
          "k == count Item.next(a, _); check(k > 0);",
          "k == count find litBall(_); check(k == b.level);",
          "check(count Item.followers(b, _) < 1);",
          "1 == count Item.lit(_, true);",
          "find edge+(a, b);",
          "neg find edge*(b, a);");

  private int plans;
  private int savings;

  private void compare(Examples.Case problem, Object text) {
    Result truth = problem.explore(explorer -> explorer.strategy(Algorithm.BFS).maxStates(1_500));
    if (truth.stoppedBy().isPresent() || text.toString().contains("maximize")) {
      return;
    }
    plans += truth.solutions().size();
    for (Algorithm algorithm : List.of(Algorithm.GUIDED, Algorithm.RELAXED, Algorithm.AUTO)) {
      Result result =
          problem.explore(
              explorer ->
                  explorer
                      .strategy(algorithm)
                      .maxStates(algorithm == Algorithm.RELAXED ? 500 : 20_000));
      String about = algorithm + " on " + text;
      if (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
        assertThat(result.status()).as(about).isEqualTo(truth.status());
        assertThat(result.statistics().bound()).as(about).isEqualTo(truth.statistics().bound());
      } else {
        assertThat(
                algorithm == Algorithm.RELAXED
                    || truth.status() == Status.SOLVED
                    || truth.status() == Status.UNKNOWN
                    || result.stoppedBy().isPresent())
            .as(about)
            .isTrue();
        truth
            .best()
            .ifPresent(
                plan ->
                    assertThat(result.statistics().bound().orElseThrow())
                        .as(about)
                        .isLessThanOrEqualTo(plan.cost()));
      }
      savings +=
          algorithm == Algorithm.GUIDED
                  && result.statistics().states() < truth.statistics().states()
              ? 1
              : 0;
    }
  }

  @Test
  void onRulesThatCreateDeleteCountAndLoop() {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      String text = Shelves.draw(seed).replaceFirst("a != b;", COUNTS.get(seed % COUNTS.size()));
      compare(Shelves.of(text), text);
    }
    assertThat(plans).isGreaterThan(PROBLEMS / 10);
  }

  @Test
  void onPlacementsUnderConstraints() {
    for (int seed = 0; seed < PROBLEMS / 2; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Freight wording = Freight.draw(random);
      List<Freight.Truck> fleet = Freight.tinyFleet(random);
      compare(wording.on(fleet), List.of(wording, fleet));
    }
    assertThat(plans).isGreaterThan(PROBLEMS / 20);
  }

  /**
   * Most pairs of these steps commute, so most orders are pruned; a constraint ties some together.
   */
  @Test
  void onStepsOfOneObjectEach() {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      String text =
          IntStream.range(0, 4)
                  .mapToObj(number -> rule(number, random))
                  .collect(Collectors.joining())
              + pick(
                  random,
                  "",
                  "constraint few: count N.b(_, true) <= 1;",
                  "constraint low: count N.x(_, 1) <= 1;",
                  "pattern both(x: N) { N.b(x, true); N.x(x, 1); } constraint apart: neg find both(_);")
              + pick(
                  random,
                  "goal top: count N.x(_, 2) >= 3;",
                  "goal left: neg N.x(_, 0);",
                  "goal some: N.x(_, 2);")
              + pick(random, "", "goal dark: neg N.b(_, true);", "goal lit: N.b(_, true);");
      compare(Items.of(3, text), text);
    }
    assertThat(plans).isGreaterThan(PROBLEMS / 5);
    assertThat(savings).isGreaterThan(PROBLEMS / 5);
  }

  private static String rule(int number, Random random) {
    return "rule r%s(x: N) %s { %s %s } then { %s %s }\n"
        .formatted(
            number,
            pick(random, "", "", "cost 2", "cost 0", "limit 2"),
            pick(random, "N(x);", "N.x(x, 0);", "N.x(x, 1);"),
            pick(
                random,
                "",
                "",
                "N.b(x, true);",
                "N.b(x, false);",
                "N.b(_, true);",
                "neg N.x(_, 2);"),
            pick(random, "x.x = 1;", "x.x = 2;", "x.x = (x.x + 1) % 3;", "x.b = true;"),
            pick(random, "", "", "x.b = false;", "x.b = !x.b;"));
  }

  private static String pick(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }
}

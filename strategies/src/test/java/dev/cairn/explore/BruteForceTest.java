package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.explore.result.Status;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds all claims against plain enumeration, on seeded problems of the kinds that invite false
 * ones.
 */
class BruteForceTest {
  private static final int PROBLEMS = Integer.getInteger("cairn.problems", 100) / 2;
  private static final List<Algorithm> EXACT =
      List.of(Algorithm.AUTO, Algorithm.BFS, Algorithm.DFS, Algorithm.ASTAR, Algorithm.GUIDED);

  private record Edge<S>(S target, BigDecimal cost) {}

  /** Returns the least cost of each reachable state, in exact decimals. */
  private static <S> Map<S, BigDecimal> enumerate(S start, Function<S, List<Edge<S>>> steps) {
    Map<S, BigDecimal> costs = new HashMap<>(Map.of(start, BigDecimal.ZERO));
    Deque<S> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      S state = open.remove();
      for (Edge<S> edge : steps.apply(state)) {
        BigDecimal cost = costs.get(state).add(edge.cost());
        if (!costs.containsKey(edge.target()) || cost.compareTo(costs.get(edge.target())) < 0) {
          costs.put(edge.target(), cost);
          open.add(edge.target());
        }
      }
    }
    return costs;
  }

  private static <S> Optional<BigDecimal> cheapest(Map<S, BigDecimal> costs, Predicate<S> goal) {
    return costs.keySet().stream().filter(goal).map(costs::get).min(Comparator.naturalOrder());
  }

  /** Tenths, huge whole numbers that differ in their last digit, or both at once. */
  private static List<BigDecimal> drawCosts(Random random, int rules) {
    int kind = random.nextInt(3);
    return Stream.generate(
            () -> {
              BigDecimal small = BigDecimal.valueOf(random.nextInt(6), kind == 1 ? 0 : 1);
              return kind == 0
                  ? small
                  : small.add(
                      BigDecimal.TEN
                          .pow(kind == 1 ? 13 : 10)
                          .multiply(BigDecimal.valueOf(random.nextInt(3))));
            })
        .limit(rules)
        .toList();
  }

  private static String literal(BigDecimal number) {
    return number.toPlainString() + (number.scale() == 0 ? "L" : "");
  }

  private static BigDecimal costOf(Plan plan, List<BigDecimal> costs) {
    return plan.steps().stream()
        .map(step -> costs.get(Integer.parseInt(step.rule().substring(1))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static Result explore(Examples.Case problem, int seed) {
    return problem.explore(
        explorer -> explorer.strategy(EXACT.get(seed % EXACT.size())).threads(1 + seed % 2));
  }

  private static void assertProved(
      Result result, Optional<BigDecimal> best, List<BigDecimal> costs, Object text) {
    assertThat(result.status())
        .as("%s", text)
        .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    best.ifPresent(
        cost ->
            assertThat(costOf(result.best().orElseThrow(), costs))
                .as("%s", text)
                .isEqualByComparingTo(cost));
  }

  @Test
  void hugeAndFractionalNumbers() {
    long base = 1_700_000_000_000_000_000L;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(seed);
      List<BigDecimal> costs = drawCosts(random, 3);
      int[] factors = random.ints(3, 1, 4).toArray();
      int[] offsets = random.ints(3, 0, 5).toArray();
      String rules =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      "rule r%d(a: N) cost %s { } then { a.x = (a.x * %d + %d) %% 17; }\n"
                          .formatted(i, literal(costs.get(i)), factors[i], offsets[i]))
              .collect(Collectors.joining());
      Map<Integer, BigDecimal> reached =
          enumerate(
              0,
              x ->
                  IntStream.range(0, 3)
                      .mapToObj(i -> new Edge<>((x * factors[i] + offsets[i]) % 17, costs.get(i)))
                      .toList());
      int target = random.nextInt(17);
      assertProved(
          explore(Items.of(1, rules + "goal g: N.x(_, " + target + ");"), seed),
          cheapest(reached, x -> x == target),
          costs,
          rules);

      Result front =
          explore(
              Items.of(
                  1,
                  rules
                      + "maximize gain: "
                      + base
                      + "L + sum N.x(_, #); minimize price: total cost;"),
              seed);
      assertThat(front.status()).isEqualTo(Status.OPTIMAL);
      assertThat(front.solutions())
          .as(rules)
          .extracting(plan -> plan.exactObjectives().get("gain").longValue() - base)
          .containsExactlyInAnyOrderElementsOf(
              reached.keySet().stream()
                  .filter(
                      x ->
                          reached.keySet().stream()
                              .noneMatch(
                                  more ->
                                      more > x && reached.get(more).compareTo(reached.get(x)) <= 0))
                  .map(Long::valueOf)
                  .toList());
    }
  }

  @Test
  void loopsOverInterchangeableObjects() {
    int solved = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(seed);
      int items = 3 + random.nextInt(4);
      List<BigDecimal> costs = drawCosts(random, 2);
      List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, items).boxed().toList());
      Collections.shuffle(order, random);
      // The number that only one order gives, or none; a factor of 1 makes the order irrelevant.
      int factor = random.nextInt(4) == 0 ? 1 : 10;
      int wanted =
          order.stream().reduce(0, (sum, x) -> sum * factor + x) + (random.nextInt(4) == 0 ? 9 : 0);
      String text =
          """
          interchangeable N;
          rule r0(n: N, r: Root) cost %s { N.x(n, 0); } then { r.k += 1; n.x = r.k; }
          rule r1(r: Root) cost %s { Root.k(r, %d); } then {
            r.k = 0;
            for N(v) { r.k = r.k * %d + v.x; }
            r.k = if (r.k == %d) -1 else -2;
          }
          goal g: Root.k(_, -1);
          """
              .formatted(literal(costs.get(0)), literal(costs.get(1)), items, factor, wanted);
      Map<List<Integer>, BigDecimal> reached =
          enumerate(
              Collections.nCopies(items, 0),
              state ->
                  IntStream.range(0, items)
                      .filter(i -> state.get(i) == 0)
                      .mapToObj(
                          i -> {
                            List<Integer> next = new ArrayList<>(state);
                            next.set(i, Collections.max(state) + 1);
                            return new Edge<>(next, costs.get(0));
                          })
                      .toList());
      Optional<BigDecimal> best =
          cheapest(
                  reached,
                  state ->
                      !state.contains(0)
                          && state.stream().reduce(0, (sum, x) -> sum * factor + x) == wanted)
              .map(costs.get(1)::add);
      assertProved(explore(Items.of(items, text), seed), best, costs, text);
      solved += best.isPresent() ? 1 : 0;
    }
    assertThat(solved).isBetween(PROBLEMS / 2, PROBLEMS - 1);
  }

  @Test
  void largeCreations() {
    int solved = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(seed);
      List<BigDecimal> costs = drawCosts(random, 3);
      int[] as = random.ints(3, 0, 90).toArray();
      int[] bs = random.ints(3, 0, 90).toArray();
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 3; i++) {
        text.append(
            "rule r%d(r: Root) cost %s limit 3 { } then { %s %s }\n"
                .formatted(i, literal(costs.get(i)), creating("A", as[i]), creating("B", bs[i])));
      }
      int[] weights = random.ints(2, 1, 100).toArray();
      ToIntFunction<List<Integer>> balance =
          uses ->
              IntStream.range(0, 3)
                  .map(i -> uses.get(i) * (weights[0] * as[i] - weights[1] * bs[i]))
                  .sum();
      int wanted = balance.applyAsInt(random.ints(3, 0, 5).boxed().toList());
      String goal =
          "goal g: %d * count A(_) + %d == %d * count B(_) + %d;"
              .formatted(weights[0], Math.max(0, -wanted), weights[1], Math.max(0, wanted));
      Map<List<Integer>, BigDecimal> reached =
          enumerate(
              List.of(0, 0, 0),
              uses ->
                  IntStream.range(0, 3)
                      .filter(i -> uses.get(i) < 3)
                      .mapToObj(
                          i -> {
                            List<Integer> next = new ArrayList<>(uses);
                            next.set(i, uses.get(i) + 1);
                            return new Edge<>(next, costs.get(i));
                          })
                      .toList());
      Optional<BigDecimal> best = cheapest(reached, uses -> balance.applyAsInt(uses) == wanted);
      Examples.Case problem = Items.of(0, text + goal);
      assertProved(explore(problem, seed), best, costs, seed);
      assertProved(
          problem.explore(explorer -> explorer.strategy(Algorithm.GUIDED)), best, costs, seed);
      solved += best.isPresent() ? 1 : 0;
    }
    assertThat(solved).isBetween(PROBLEMS / 4, PROBLEMS - 1);
  }

  private static String creating(String type, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "let o%s%d = new %s; r.items += o%s%d;".formatted(type, i, type, type, i))
        .collect(Collectors.joining(" "));
  }
}

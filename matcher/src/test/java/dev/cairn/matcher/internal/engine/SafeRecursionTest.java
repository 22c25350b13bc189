package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Match;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.testing.Zoo;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares recursion through negation, aggregates and closures with plain graph algorithms. */
class SafeRecursionTest {
  private static final int SIZE = 7;
  private static final String START = "pattern start(a: Area) { Thing.name(a, 'first'); }\n";

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aGameIsSolvedUnlessItHasDraws(MatcherBackend backend) {
    compare(
        backend,
        """
        @SafeRecursion pattern wins(a: Area) { Thing.likes(a, b); neg find wins(b); }
        pattern p(a: Area, n) { neg find wins(a); n == 0; } or { find wins(a); n == 1; }""",
        SafeRecursionTest::solveGame);
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aSumIsRightUnlessThereIsACycle(MatcherBackend backend) {
    compare(
        backend,
        """
        @SafeRecursion pattern walks(a: Area, n: java Long) { s == sum find via(a, _, #); n == eval(s + 1); }
        pattern via(a: Area, b: Area, n: java Long) { Thing.likes(a, b); find walks(b, n); }
        pattern p(a, n) { find walks(a, m); n == eval(m as int); }""",
        SafeRecursionTest::countWalks);
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aMinimumIsRightUnlessItReachesACycle(MatcherBackend backend) {
    compare(
        backend,
        """
        @SafeRecursion pattern p(a: Area, n: java Integer) { n == min find offer(a, #); }
        pattern offer(a: Area, n: java Integer) { find start(a); n == 0; }
        or { Thing.likes(b, a); find p(b, m); n == eval(m + 1); }""",
        edges -> reachesCycle(edges) ? null : distances(edges, 0));
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aClosureInARecursionMeansTheLeastFixpoint(MatcherBackend backend) {
    compare(
        backend,
        """
        pattern open(a: Area, b: Area) { find p(a, _); Thing.likes(a, b); }
        @SafeRecursion pattern p(b: Area, n: java Integer) { find start(a); find open*(a, b); n == 0; }""",
        edges ->
            distances(edges, 0).keySet().stream()
                .collect(Collectors.toMap(vertex -> vertex, vertex -> 0)));
  }

  /** The oracle gives the number of each vertex, or null if the engine must refuse. */
  private static void compare(
      MatcherBackend backend,
      String patterns,
      Function<boolean[][], @Nullable Map<Integer, Integer>> oracle) {
    Chain chain = Chain.of(SIZE);
    boolean[][] edges = new boolean[SIZE][SIZE];
    Random random = new Random(5);
    int answered = 0;
    try (QueryEngine engine = chain.engine(START + patterns, backend)) {
      for (int step = 0; step < 150; step++) {
        int from = random.nextInt(SIZE);
        for (int to = 0; to < SIZE; to++) {
          edges[from][to] = random.nextInt(to > from ? 3 : 25) == 0;
        }
        chain
            .areas()
            .get(from)
            .eSet(
                Zoo.feature("likes"),
                successors(edges, from).mapToObj(chain.areas()::get).toList());
        Map<Integer, Integer> expected = oracle.apply(edges);
        if (expected == null) {
          assertThatThrownBy(() -> engine.count("p"))
              .isInstanceOf(InputException.class)
              .hasMessageContaining("@SafeRecursion needs data");
          continue;
        }
        Map<Integer, Object> found =
            engine.matches("p").stream()
                .map(Match::values)
                .collect(
                    Collectors.toMap(
                        row -> chain.areas().indexOf((EObject) row.get(0)), row -> row.get(1)));
        assertThat(found).as("step %d", step).isEqualTo(expected);
        answered++;
      }
    }
    assertThat(answered).isGreaterThan(30);
  }

  private static @Nullable Map<Integer, Integer> solveGame(boolean[][] edges) {
    return backwards(
        edges,
        values ->
            values.contains(0)
                ? Integer.valueOf(1)
                : values.contains(null) ? null : Integer.valueOf(0));
  }

  private static @Nullable Map<Integer, Integer> countWalks(boolean[][] edges) {
    return backwards(
        edges, values -> values.contains(null) ? null : values.stream().reduce(1, Integer::sum));
  }

  /**
   * Gives each vertex a value once those of its successors decide it; null stands for undecided.
   */
  private static @Nullable Map<Integer, Integer> backwards(
      boolean[][] edges, Function<List<Integer>, @Nullable Integer> rule) {
    Map<Integer, Integer> values = new HashMap<>();
    for (int turn = 0; turn < SIZE * SIZE; turn++) {
      Integer value = rule.apply(successors(edges, turn % SIZE).mapToObj(values::get).toList());
      if (value != null) {
        values.put(turn % SIZE, value);
      }
    }
    return values.size() == SIZE ? values : null;
  }

  private static boolean reachesCycle(boolean[][] edges) {
    return distances(edges, 0).keySet().stream()
        .anyMatch(
            vertex ->
                successors(edges, vertex)
                    .anyMatch(next -> distances(edges, next).containsKey(vertex)));
  }

  private static Map<Integer, Integer> distances(boolean[][] edges, int start) {
    Map<Integer, Integer> distances = new HashMap<>(Map.of(start, 0));
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int from = open.remove();
      int next = distances.getOrDefault(from, 0) + 1;
      successors(edges, from)
          .filter(to -> distances.putIfAbsent(to, next) == null)
          .forEach(open::add);
    }
    return distances;
  }

  private static IntStream successors(boolean[][] edges, int from) {
    return IntStream.range(0, SIZE).filter(to -> edges[from][to]);
  }
}

package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each of these problems would take minutes or all memory, if one part of a run did not look at the
 * clock.
 */
class OnTimeTest {
  private static final Duration SHORT = Duration.ofMillis(50);

  private static Examples.Case problem(String shape) {
    return switch (shape) {
      case "wide" ->
          Items.of(
              1000,
              "rule link(a: N, b: N, c: N) { } then { a.r = b; b.r = c; } goal g: count N.r(_, _) == 900;");
      case "wider than a long" ->
          Items.of(
              1000,
              """
          rule link(a: N, b: N, c: N, d: N, e: N, f: N, g: N) { check(a.x + b.x + c.x + d.x + e.x + f.x + g.x == 7); } then { a.r = b; }
          goal done: N.r(_, _);
          """);
      case "deep" ->
          Items.of(1, "rule up(a: N) { } then { a.x += 1; } goal g: sum N.x(_, #) == 2000000000;");
      case "long front" ->
          Items.of(
              1,
              "rule up(a: N) { } then { a.x += 1; } maximize gain: sum N.x(_, #); minimize price: total cost;");
      case "huge pattern" ->
          Items.of(
              1000,
              "pattern all(a: N, b: N, c: N) { a != b; b != c; } goal g: count find all(_, _, _) == 0; rule up(a: N) { } then { a.x += 1; }");
      default -> rings();
    };
  }

  /** Many equal rings around one hub, whose code takes a long search. */
  private static Examples.Case rings() {
    Examples.Case rings =
        Items.of(
            2001,
            "interchangeable N; rule mark(a: N) { N.b(a, false); } then { a.b = true; } goal g: count N.b(_, true) == 3;");
    List<EObject> items = Items.in(rings);
    for (int i = 0; i < 2000; i++) {
      Items.list(items.get(i), "s")
          .addAll(List.of(items.get(i / 4 * 4 + (i + 1) % 4), items.get(2000)));
    }
    return rings;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"wide", "wider than a long", "deep", "long front", "huge pattern", "symmetric"})
  @Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyStrategyEndsAtItsTimeout(String shape) {
    Examples.Case problem = problem(shape);
    for (Algorithm algorithm : Algorithm.values()) {
      Result result =
          problem.explore(
              explorer ->
                  explorer.strategy(algorithm).timeout(SHORT).threads(1 + algorithm.ordinal() % 2));
      assertThat(result.status()).as("%s", algorithm).isIn(Status.UNKNOWN, Status.SOLVED);
      assertThat(result.statistics().time()).as("%s", algorithm).isLessThan(Duration.ofSeconds(10));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wide", "wider than a long", "symmetric"})
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aCountEndsWhenItIsCancelled(String shape) {
    AtomicInteger asked = new AtomicInteger();
    assertThat(
            problem(shape)
                .count(explorer -> explorer.cancelWhen(() -> asked.incrementAndGet() > 20))
                .stoppedBy())
        .contains(StopReason.INTERRUPT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aStateWithSeveralBatchesOfStepsIsListedWhole(int threads) {
    StateCount count =
        Items.of(
                42,
                "rule pick(a: N, b: N, c: N, r: Root) { Root.k(r, 0); } then { r.k = 1; a.x += 1; b.x += 2; c.x += 4; }")
            .count(explorer -> explorer.threads(threads));
    assertThat(count.activations()).isEqualTo(42 * 42 * 42);
    assertThat(count.perDepth()).containsExactly(1L, 42L * 42 * 42);
  }
}

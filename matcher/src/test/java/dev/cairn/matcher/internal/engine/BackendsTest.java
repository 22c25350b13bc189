package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.testing.Zoo;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the random patterns do not reach: recursion from text, its limit, and printed plans. */
class BackendsTest {
  private static final String DEPTH =
      """
      pattern depth(a: Thing, path: java String) { Thing.name(a, "first"); path == ""; }
        or { find depth(b, before); Thing.favourite(b, a); path == eval(before + "/one more step"); }""";

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aCycleDoesNotKeepItsOwnMatchesAlive(MatcherBackend backend) {
    Chain chain = Chain.of(4);
    chain.link(3, 1);
    String patterns =
        """
        search pattern even(a: Thing) { Thing.name(a, "first"); } or { find odd(b); Thing.favourite(b, a); }
        incremental pattern odd(a: Thing) { find even(b); Thing.favourite(b, a); }""";
    try (QueryEngine engine = chain.engine(patterns, backend)) {
      assertThat(List.of(engine.count("even"), engine.count("odd"))).containsExactly(4, 3);
      chain.link(0, 0);
      assertThat(List.of(engine.count("even"), engine.count("odd"))).containsExactly(1, 1);
    }
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void endlessRecursionStopsAndRecovers(MatcherBackend backend) {
    Chain chain = Chain.of(3);
    try (QueryEngine engine = chain.engine(DEPTH, backend)) {
      assertThat(engine.count("depth")).isEqualTo(3);
      chain.link(1, 0);
      assertThatThrownBy(() -> engine.count("depth"))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(
              "'depth' keeps computing new values", "limit of 1000003 matches");
      chain.link(1, 2);
      assertThat(engine.count("depth")).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RETE, '', 'p: join [3]'",
    "RETE, search, 'p: search results [3]'",
    "SEARCH, '', 'p: search results [3]'",
    "SEARCH, incremental, 'p: join [3]'",
    "TREE, '', 'p: matching tree [3]'",
    "TREE, search, 'p: search results [3]'"
  })
  void thePlanShowsWhichBackEndRuns(MatcherBackend backend, String hint, String firstLine) {
    Chain chain = Chain.of(4);
    chain.areas().forEach(area -> Zoo.list(area, "likes").add(chain.areas().get(0)));
    Zoo.list(chain.areas().get(3), "likes").clear();
    try (QueryEngine engine =
        chain.engine(
            hint + " pattern p(a, b, c) { Thing.likes(a, b); Thing.likes(b, c); }", backend)) {
      assertThat(engine.query("p").explain())
          .startsWith(firstLine + "\n")
          .contains("Thing.likes [3");
    }
  }

  @Test
  void thePlanMarksASharedNode() {
    try (QueryEngine engine =
        Chain.of(2)
            .engine(
                "pattern p(a, b, c) { Thing.likes(a, b); Thing.likes(b, c); }",
                MatcherBackend.RETE)) {
      assertThat(engine.query("p").explain())
          .isEqualTo(
              "p: join [0]\n  Thing.likes [0] (shared #1)\n  Thing.likes [0] (shared #1, see above)\n");
    }
  }

  @Test
  void aClosureAlgorithmForAcyclicGraphsIsRefused() {
    assertThatThrownBy(() -> NetworkOptions.DEFAULT.with(ClosureAlgorithm.COUNTING))
        .hasMessageContainingAll("COUNTING is for acyclic graphs only", "INC_SCC");
  }
}

package dev.cairn.explore;

import static dev.cairn.explore.Examples.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.backend.MatcherBackend;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A problem that reads derived features has the states of one that spells them out. */
class DerivedFeaturesTest {
  private static final String NESTING =
      """
      @Surrogate pattern gross(i: Item, n: java Integer) { k == count Item.parts(i, _); n == eval(i.weight + k); }
      @Surrogate pattern onlyPart(i: Item, p: Item) { Item.parts(i, p); }
      @Surrogate pattern allParts(i: Item, p: Item) { Item.parts+(i, p); }
      rule light(whole: Item) limit 2 { Item(whole); } then { let i = new Item; i.weight = 1; whole.parts += i; }
      rule heavy(whole: Item) limit 1 { Item(whole); } then { let i = new Item; i.weight = 2; whole.parts += i; }
      rule use(b: Box, i: Item) limit 1 { Box(b); Item(i); } then { %s }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b.load = i.gross;                                      | b.load = i.weight + i.parts.size;
          b.picks += i.allParts;                                 | for Item.parts+(i, p) { b.picks += p; }
          if (i.onlyPart != null) { b.load = i.onlyPart.weight; } | if (i.parts.size == 1) { b.load = sum Item.parts.weight(i, #); }
          for Item.parts(i, p) { p.weight = p.gross; }           | for Item.parts(i, p) { p.weight += p.parts.size; }
          """)
  void anActionReadsTheMatchesOfThePattern(String derived, String spelledOut) {
    List<Long> expected = box(NESTING.formatted(spelledOut)).count().perDepth();
    Examples.Case problem = box(NESTING.formatted(derived));

    for (MatcherBackend backend : MatcherBackend.values()) {
      assertThat(problem.count(explorer -> explorer.matcher(backend)).perDepth())
          .as("%s", backend)
          .isEqualTo(expected);
    }
    assertThat(problem.count(explorer -> explorer.threads(2).selfCheck(true)).perDepth())
        .isEqualTo(expected);
  }

  @Test
  void aLoopWhoseOrderShowsThroughADerivedFeatureIsNoticed() {
    Examples.Case problem =
        box(NESTING.formatted("for Item.parts(i, p) { p.weight = i.gross; i.weight += 1; }"));

    assertThatThrownBy(problem::count).hasMessageContaining("depends on the order");
  }
}

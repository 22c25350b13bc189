package dev.cairn.explore;

import static dev.cairn.explore.Examples.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems in which what is ignored, or the order of equal objects, changes what a step does. */
class SamenessTest {

  private static final List<Algorithm> EXACT =
      List.of(Algorithm.AUTO, Algorithm.BFS, Algorithm.DFS, Algorithm.ASTAR, Algorithm.GUIDED);

  /** Only an item that was put into the doomed one goes with it. */
  private static final String NESTING =
      """
      rule beside(b: Box) limit 1 { Box.load(b, 0); } then { let i = new Item; i.weight = 1; b.items += i; b.load = 1; }
      rule add(b: Box, doomed: Item) limit 1 { Box.load(b, 1); Item.weight(doomed, 0); } then {
          let i = new Item; i.weight = 2; doomed.parts += i; b.load = 2;
      }
      rule nest(whole: Item, part: Item) { Item.weight(part, 2); whole != part; Box.load(_, 2); } then { whole.parts += part; }
      rule drop(b: Box, i: Item) { Box.load(b, 2); Item.weight(i, 0); } then { delete i; b.load = 3; }
      goal saved: Box.load(_, 3) && Item.weight(_, 2);
      """;

  /** The two weights can be made in either order, and the loop keeps the last. */
  private static final String LAST_WINS =
      """
      rule light(b: Box) limit 1 { Box.load(b, 0); } then { let i = new Item; i.weight = 1; b.items += i; }
      rule heavy(b: Box) limit 1 { Box.load(b, 0); } then { let i = new Item; i.weight = 2; b.items += i; }
      pattern weighed(i: Item) { check(i.weight > 0); }
      pattern byWeight(w: java Integer, i: Item) { Item.weight(i, w); }
      rule weigh(b: Box) { Box.load(b, 0); 2 == count find weighed(_); } then { for %s { b.load = i.weight; } }
      """;

  @Test
  void anIgnoredContainmentCountsIfADeletionFollowsIt() {
    Examples.Case ignoring = box("ignore Item.parts;" + NESTING);

    assertLeastCost(ignoring, 4);
    assertThat(ignoring.count().perDepth()).isEqualTo(box(NESTING).count().perDepth());
    assertThat(ignoring.count().warnings()).singleElement().asString().contains("Item.parts");
  }

  @Test
  void anIgnoredContainmentStaysIgnoredIfNothingLeaves() {
    StateCount count =
        box("""
            ignore Item.parts;
            rule nest(whole: Item) limit 4 { Item(whole); } then { let i = new Item; whole.parts += i; }
            """)
            .count();

    assertThat(count.states()).isEqualTo(5);
    assertThat(count.warnings()).isEmpty();
  }

  @Test
  void anIgnoredNameCountsIfAVisibleOneAvoidsIt() {
    Examples.Case problem =
        box(
            """
            ignore Item.note;
            rule scribble(i: Item) { Item(i); } then { i.note = fresh("n"); }
            rule doodle(i: Item) { Item(i); } then { i.note = fresh("other"); }
            rule label(i: Item) limit 1 { Item(i); } then { i.label = fresh("n"); }
            goal second: Item.label(_, "n2");
            """);

    assertLeastCost(problem, 2);
    // The note is none, n1 or n2 with no label; none, n2 or n3 with n1; none, n1 or n3 with n2.
    StateCount count = problem.count(explorer -> explorer.selfCheck(true));
    assertThat(count.states()).isEqualTo(9);
    assertThat(count.warnings()).singleElement().asString().contains("Item.note");
  }

  @Test
  void aNameFromWhichAVisibleOneIsMadeCounts() {
    Examples.Case problem =
        box(
            """
            ignore Item.note;
            rule number(i: Item) { Item(i); } then { i.note = fresh(""); }
            rule scribble(i: Item) limit 1 { Item(i); } then { i.note = "m" + fresh(""); }
            rule first(i: Item) limit 1 { Item(i); } then { i.label = fresh("m"); }
            rule third(i: Item) limit 1 { Item.label(i, "m1"); } then { i.label = fresh("m"); }
            goal g: Item.label(_, "m3");
            """);

    // The note must be 1 before it can become m2.
    assertLeastCost(problem, 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "i.note = fresh('n'); i.label = fresh('m');",
        "let name = fresh('n'); i.note = name + '0';"
      })
  void namesThatDoNotMeetStayIgnored(String statements) {
    StateCount count =
        box("""
            ignore Item.note;
            rule scribble(i: Item) { Item(i); } then { i.note = fresh("n"); }
            rule label(i: Item) limit 1 { Item(i); } then { %s }
            """
                .formatted(statements))
            .count();

    assertThat(count.states()).isEqualTo(2);
    assertThat(count.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void eitherOutcomeOfAnOrderedLoopIsFound(int load) {
    Examples.Case problem =
        box(LAST_WINS.formatted("find weighed(i)") + "goal g: Box.load(_, " + load + ");");

    assertLeastCost(problem, 3);
  }

  @Test
  void theStatesOfAnOrderedLoopAreNotCounted() {
    assertThatThrownBy(() -> box(LAST_WINS.formatted("find weighed(i)")).count())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("depends on the order")
        .hasMessageContaining("weigh(");
  }

  @Test
  void aLoopThatAValueOrdersIsCounted() {
    assertThat(box(LAST_WINS.formatted("find byWeight(_, i)")).count().perDepth())
        .containsExactly(1L, 2L, 1L, 1L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | b.load += i.weight;
          false | b.load = Math.max(b.load, i.weight);
          false | i.weight = i.weight * 2;
          false | let copy = new Item; copy.weight = i.weight; i.parts += copy;
          false | if (i.weight > 1) { delete i; }
          false | if (count Item.weight(_, 9) < 99) { b.picks += i; }
          true  | b.load = i.weight;
          true  | b.load += b.load + i.weight;
          true  | b.load += 1; i.weight = i.weight * 10 + b.load;
          true  | i.label = fresh("n");
          true  | if (b.load == 0) { b.load = 1; i.colour = Colour::BLUE; }
          true  | if (count Item(_) > 2) { delete i; }
          true  | i.parts += first;
          """)
  void tellsWhetherTheOrderMatters(boolean matters, String body) {
    for (int items : new int[] {2, 6}) {
      Examples.Case problem =
          box(
              """
              pattern weighed(i: Item) { check(i.weight > 0); }
              rule add(b: Box) limit %1$d { Box(b); } then { let i = new Item; i.weight = count Item(_); b.items += i; }
              rule all(b: Box, first: Item) limit 1 { Item.weight(first, 0); %1$d == count find weighed(_); } then {
                  for find weighed(i) { %2$s }
              }
              """
                  .formatted(items, body));

      if (matters) {
        assertThatThrownBy(problem::count).hasMessageContaining("depends on the order");
      } else {
        assertThat(problem.count().states()).isEqualTo(items + 2);
      }
    }
  }

  private static void assertLeastCost(Examples.Case problem, double cost) {
    for (Algorithm algorithm : EXACT) {
      for (int threads : new int[] {1, 2}) {
        Result result =
            problem.explore(
                explorer -> explorer.strategy(algorithm).threads(threads).selfCheck(threads == 2));
        assertThat(result.status()).as("%s", algorithm).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().cost()).isEqualTo(cost);
      }
    }
  }
}

package dev.cairn.explore;

import static dev.cairn.explore.Examples.box;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Status;
import java.lang.management.ManagementFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.junit.jupiter.api.Test;

/** Legal problems at the edges of the language. */
class UnusualProblemsTest {

  @Test
  void aGoalMayRelyOnAnEarlierOne() {
    Result result =
        box("""
        goal heavy: count Item.weight(_, 5) > 0;
        goal ratio: 10 / count Item.weight(_, 5) > 1;
        """)
            .explore(explorer -> explorer);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aCostMayRelyOnTheConstraints() {
    Result result =
        box("""
        rule overload(b: Box) { Box.load(b, 0); } then { b.load = 5; }
        rule unload(b: Box) cost 4 - b.load { Box(b); } then { b.load -= 1; }
        constraint light: max Box.load(_, #) <= 4;
        constraint real: min Box.load(_, #) >= 0;
        goal full: Box.load(_, 5);
        """)
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void aPathIsExplainedWithoutMadeUpNames() {
    Result result =
        box("goal red: neg Box.items.colour(_, Colour::BLUE);").explore(explorer -> explorer);

    assertThat(result.explanation().orElseThrow().toString()).contains("Box.items.colour(/, BLUE)");
  }

  @Test
  void anExplanationKeepsTheNamesThatTheUserWrote() {
    Result result =
        box("""
        pattern same(v0: Item, v1: Item) { v0 == v1; }
        goal none: neg find same(i, i);
        goal nothing: neg find same(_, _);
        goal nested: Item.parts+(whole, whole);
        """)
            .explore(explorer -> explorer);

    assertThat(result.explanation().orElseThrow().toString())
        .contains(
            "same[i, i](i=//@items.0)",
            "same(v0=//@items.0, v1=//@items.0)",
            "no Item.parts+[whole, whole]");
  }

  @Test
  void theFrontierIsNotCopiedForEachState() {
    Examples.Case chain =
        box(
            """
    rule fill(b: Box) { Box(b); } then { b.load += 1; }
    goal full: Box.load(_, 100_000);
    """);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();

    Result result = chain.explore(explorer -> explorer.strategy(Algorithm.BFS).maxStates(50_000));

    assertThat(result.statistics().states()).isEqualTo(50_000);
    // Copies of a list of 50,000 bounds would add up to 10 GB.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1L << 31);
  }

  @Test
  void nullGivesAnEnumItsDefault() {
    Result result =
        box("""
        rule clear(i: Item) { Item(i); } then { i.colour = null; }
        goal red: Item.colour(_, Colour::RED);
        """)
            .explore(explorer -> explorer.strategy(Algorithm.GUIDED));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  @SuppressWarnings("unchecked") // A many-valued reference holds such a list.
  void deletingAnObjectRemovesEveryCopyOfALink() {
    Examples.Case problem =
        box(
            """
        rule drop(b: Box, i: Item) { Box.items(b, i); } then { b.items -= i; }
        goal unpicked: neg Box.picks(_, _);
        """);
    EObject box = problem.model().getContents().get(0);
    InternalEList<EObject> picks =
        (InternalEList<EObject>) box.eGet(box.eClass().getEStructuralFeature("picks"));
    picks.addUnique(picks.get(0));
    assertThat(problem.explore(explorer -> explorer).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void noStepIsForeseenAcrossAnIgnoredContainment() {
    StateCount count =
        box("""
        interchangeable Item;
        ignore Item.parts;
        rule add(b: Box) { Box(b); } then { let i = new Item; b.items += i; }
        rule nest(whole: Item) { Item(whole); } then { let i = new Item; whole.parts += i; }
        rule drop(i: Item) { Item(i); } then { delete i; }
        constraint few: count Item(_) <= 4;
        """)
            .count(explorer -> explorer.selfCheck(true));
    assertThat(count.complete()).isTrue();
  }
}

package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.explore.result.StateCount;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random problems, against a count that fires every activation and predicts nothing. */
class ForesightTest {
  private static final int SEEDS = Integer.getInteger("seeds", 80);

  private static final List<String> RULES =
      List.of(
          "(g: Graph) { Graph(g); } then { let n = new Node; g.nodes += n; }",
          "(g: Graph, a: Node) { Graph.nodes(g, a); } then { let n = new Node; n.next += a; g.nodes += n; }",
          "(g: Graph, a: Node, b: Node) { Graph(g); a != b; } then { let n = new Node; a.next += n; b.next += n; g.nodes += n; }",
          "(a: Node, b: Node) { neg Node.next(a, b); } then { a.next += b; }",
          "(a: Node, b: Node) limit 2 { Node.next(a, b); } then { a.next -= b; b.next += a; }",
          "(a: Node, b: Node, c: Node) { Node.next(a, b); Node.next(a, c); b != c; } then { b.next += c; }",
          "(a: Node) { Node.next(a, _); } then { delete a; }",
          "(a: Node) { Node(a); } then { unset a.next; }",
          "(g: Graph, a: Node) { Graph(g); neg Node.next(a, _); } then { g.nodes -= a; }",
          "(a: Node) { Node(a); } then { if (count Node(_) > 2) { a.next += a; } }",
          "(a: Node) { Node(a); } then { for find lonely(b) { a.next += b; } }");

  private static final List<String> CONSTRAINTS =
      List.of(
          "count Node.next(_, _) <= 4",
          "count find lonely(_) <= 2",
          "neg Node.next+(a, a)",
          "count find apart(_, _) <= 9",
          "neg find fork(_)",
          "count find lonely(_) + count Node.next(_, _) != 4",
          "neg find crowded(_)");

  private static final List<String> ATTRIBUTE_RULES =
      List.of(
          "(i: Item) { Item(i); } then { i.weight = (i.weight + 1) % 3; }",
          "(i: Item) { Item(i); } then { i.weight = 1; }",
          "(i: Item) limit 2 { Item(i); } then { unset i.weight; }",
          "(b: Box, i: Item) { Box.items(b, i); } then { b.load = (b.load + i.weight) % 4; }",
          "(i: Item, j: Item) { i != j; } then { if (i.weight > 0) { j.colour = Colour::RED; } else { i.colour = j.colour; } }",
          "(b: Box, i: Item, j: Item) { Box(b); i != j; } then { if (b.load > 1 && i.weight == 1) { j.weight = 2; } }",
          "(b: Box) { Box(b); } then { for Box.items(b, i) { i.weight = (i.weight + b.load) % 3; } }",
          "(b: Box) { Box(b); } then { for find heavy(i) { i.colour = Colour::BLUE; } }",
          "(b: Box) { Box(b); } then { b.load = count find heavy(_); }",
          "(b: Box, i: Item) { Box.items(b, i); } then { b.load = i.gross % 4; }",
          "(b: Box, w: java Integer) { Box(b); Item.weight(_, w); } then { b.load = w; }");

  @Test
  void predictionsChangeNoCount() {
    long saved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      String text = problem(random);
      saved += firingsSaved(Examples.graph(random.nextInt(3), text), text);
    }
    assertThat(saved).isGreaterThan(100L * SEEDS);
  }

  @Test
  @SuppressWarnings("unchecked") // A many-valued reference holds such a list.
  void predictionsFromAttributesChangeNoCount() {
    long saved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      String text =
          """
          pattern heavy(i: Item) { Item(i); check(i.weight > 1); }
          @Surrogate pattern gross(i: Item, n: java Integer) { n == eval(i.weight + 1); }
          constraint light: count find heavy(_) <= %d;
          """
                  .formatted(1 + random.nextInt(3))
              + rules(ATTRIBUTE_RULES, random);
      Examples.Case problem = Examples.box(text);
      EObject box = problem.model().getContents().get(0);
      List<EObject> items = (List<EObject>) box.eGet(box.eClass().getEStructuralFeature("items"));
      items.add(EcoreUtil.copy(items.get(0)));
      items.add(EcoreUtil.copy(items.get(0)));
      saved += firingsSaved(problem, text);
    }
    assertThat(saved).isGreaterThan(50L * SEEDS);
  }

  private static long firingsSaved(Examples.Case problem, String text) {
    StateCount count = problem.count(explorer -> explorer.maxDepth(5));
    Space space =
        Spaces.forSearch(problem.problem().internal().fittedTo(problem.model()), problem.model());
    assertThat(count.perDepth())
        .as(text)
        .isEqualTo(plainCount(space, 5))
        .isEqualTo(problem.count(explorer -> explorer.maxDepth(5).threads(2)).perDepth());
    return count.activations() - count.statistics().firings();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aForeseenStepStillNeedsALegalCost(int threads) {
    // At a weight of 2, idling does what it did before and leads to a known state.
    Examples.Case problem =
        Examples.box(
            """
        rule grow(i: Item) { Item(i); check(i.weight < 2); } then { i.weight += 1; }
        rule idle(b: Box, i: Item) cost 1 - i.weight { Box.items(b, i); } then { b.load = 0; }
        """);

    assertThatThrownBy(() -> problem.count(explorer -> explorer.threads(threads)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("costs -1");
  }

  @Test
  void mostStepsOfTheCloudProblemAreForeseen() {
    StateCount count = Examples.cloud("maxUnused=5").count();
    assertThat(count.statistics().firings()).isLessThan(count.activations() / 2);
  }

  private static String problem(Random random) {
    StringBuilder text =
        new StringBuilder(
            """
        pattern lonely(a: Node) { neg Node.next(a, _); neg Node.next(_, a); }
        pattern apart(a: Node, b: Node) { a != b; neg Node.next(a, b); }
        pattern fork(a: Node) { n == count Node.next(a, _); check(n > 1); }
        pattern crowded(a: Node) { Node.next(a, a); n == count Node(_); check(n > 3); }
        constraint small: count Node(_) <= 4;
        """);
    text.append(random.nextInt(4) > 0 ? "interchangeable Node;\n" : "");
    text.append(rules(RULES, random));
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append(
          "constraint c%d: %s;\n"
              .formatted(i, CONSTRAINTS.get(random.nextInt(CONSTRAINTS.size()))));
    }
    return text.toString();
  }

  private static String rules(List<String> choices, Random random) {
    return IntStream.range(0, 4)
        .mapToObj(
            rule ->
                "rule r"
                    + rule
                    + choices.get(rule == 0 ? 0 : random.nextInt(choices.size()))
                    + '\n')
        .collect(Collectors.joining());
  }

  private static List<Long> plainCount(Space space, int maxDepth) {
    Set<StateCode> seen = new HashSet<>(Set.of(space.code()));
    List<Long> perDepth = new ArrayList<>();
    List<List<Activation>> level = List.of(List.of());
    while (!level.isEmpty() && perDepth.size() <= maxDepth) {
      perDepth.add((long) level.size());
      List<List<Activation>> next = new ArrayList<>();
      for (List<Activation> path : level) {
        path.forEach(space::fire);
        List<Activation> all = new ArrayList<>();
        IntStream.range(0, 4)
            .filter(space::hasUsesLeft)
            .forEach(rule -> space.matches(rule).collect(all));
        for (Activation activation : all) {
          space.fire(activation);
          if (space.judge().brokenConstraints().isEmpty() && seen.add(space.code())) {
            next.add(List.copyOf(space.history()));
          }
          space.undo();
        }
        path.forEach(unused -> space.undo());
      }
      level = next;
    }
    return perDepth;
  }
}

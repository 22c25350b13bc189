package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreedyTest {
  private static Examples.Case maintenance(String model, UnaryOperator<String> rewrite)
      throws IOException {
    String text = Files.readString(Examples.MAINTENANCE).replace("import \"datacenter.ecore\"", "");
    Problem problem =
        Problem.loader()
            .metamodel(Examples.MAINTENANCE.resolveSibling("datacenter.ecore"))
            .parse(rewrite.apply(text));
    return new Examples.Case(
        problem, problem.loadModel(Examples.MAINTENANCE.resolveSibling(model)));
  }

  @ParameterizedTest
  @CsvSource({"medium.xmi, 73", "large.xmi, 587"})
  void meetsTheBoundOnLargeModelsWithoutTryingEveryPair(String model, int length) {
    Result result = Examples.of(Examples.MAINTENANCE, model).explore(explorer -> explorer);
    assertThat(result.best().orElseThrow().length()).isEqualTo(length);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.statistics().firings()).isLessThan(100L * length);
  }

  @Test
  void findsItsWayWithNoHeuristic() throws IOException {
    Result result =
        maintenance("medium.xmi", text -> text.substring(0, text.indexOf("heuristic:")))
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY).maxStates(3000));
    assertThat(result.best().orElseThrow().length()).isEqualTo(73);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void escapesWhereNoSingleStepHelps() {
    Result result =
        Examples.of(Examples.MAINTENANCE, "small.xmi")
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY).maxStates(2000));
    assertThat(result.best().orElseThrow().length()).isBetween(17, 19);
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    Result cloud =
        Examples.cloud("databases=0 apps=1 storages=1")
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY).maxStates(20_000));
    assertThat(cloud.best().orElseThrow().length()).isBetween(14, 16);
  }

  @Test
  void backsOutOfADeadEnd() {
    Result result =
        Examples.graph(
                3,
                """
        pattern loop(a: Node) { Node.next(a, a); }
        rule trap(a: Node) priority 0 { neg Node.next(_, _); } then { a.next += a; }
        rule link(a: Node, b: Node) priority 1 { a != b; neg find loop(_); neg Node.next(a, b); } then { a.next += b; }
        goal linked: count Node.next(_, _) >= 4;
        """)
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY));
    assertThat(result.best().orElseThrow().steps())
        .hasSize(4)
        .allMatch(step -> step.rule().equals("link"));
  }

  @Test
  void neverClaimsThatThereIsNoPlan() {
    Result result =
        Examples.of(Examples.MAINTENANCE, "impossible.xmi")
            .explore(explorer -> explorer.strategy(Algorithm.GREEDY));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.explanation()).isPresent();
  }

  @Test
  void explainsWhatBlocksTheLastSwitch() {
    Explanation why =
        Examples.of(Examples.MAINTENANCE, "impossible.xmi")
            .explore(explorer -> explorer)
            .explanation()
            .orElseThrow();

    assertThat(why.unmetGoals())
        .extracting(Explanation.Finding::name)
        .containsExactly("switchesPatched");
    assertThat(why.blocksInNearest())
        .anyMatch(
            block ->
                block.constraint().equals("connectivity") && block.rule().equals("shutSwitch"));
    assertThat(why.neverMatched()).containsExactly("upgradeSwitch");
  }
}

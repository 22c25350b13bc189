package dev.cairn.explore.internal.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Problem;
import dev.cairn.dse.rule.ActionException;
import dev.cairn.dse.rule.Rule;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Examples;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.guide.Situation;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.Patterns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuidedTest {
  private static final String GROW =
      "rule grow(s: Shelf) { Shelf(s); } then { let a = new Ball; let b = new Ball; s.items += a; s.items += b; }\n";

  private static Result guided(Examples.Case problem, UnaryOperator<Explorer> setUp) {
    return problem.explore(
        explorer -> setUp.apply(explorer.strategy(Algorithm.GUIDED).maxStates(100_000)));
  }

  private static Result guided(Examples.Case problem) {
    return guided(problem, UnaryOperator.identity());
  }

  @ParameterizedTest
  @CsvSource({"databases=2, 9", "databases=3, 13", "databases=0 apps=1 storages=1, 14"})
  void provesTheCloudPlansInHalfTheStates(String settings, int length) {
    Result result = guided(Examples.cloud(settings));
    Result bfs = Examples.cloud(settings).explore(explorer -> explorer.strategy(Algorithm.BFS));
    assertThat(result.best().orElseThrow().length()).isEqualTo(length);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.statistics().states()).isLessThanOrEqualTo(bfs.statistics().states() / 2);
  }

  @Test
  void plansMaintenance() {
    Result result = guided(Examples.of(Examples.MAINTENANCE, "small.xmi"));
    assertThat(result.best().orElseThrow().length()).isEqualTo(17);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(guided(Examples.of(Examples.MAINTENANCE, "impossible.xmi")).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(guided(Examples.cloud("maxUnused=2")).status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "goal odd: count Ball(_) == 7;",
        "goal boxes: count Box(_) > 1;",
        "goal many: count Ball(_) > 9; constraint few: count Item(_) < 9;",
        "goal boxes: count Box(_) > 2; rule breed(s: Shelf, a: Box, b: Box) { a != b; } then { let c = new Box; s.items += c; }"
      })
  void provesThatAnEndlessSpaceHoldsNoPlan(String declarations) {
    Result result = guided(Shelves.of(GROW + declarations));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.statistics().states()).isEqualTo(1);
  }

  @Test
  void showsCriteriaTheSituation() {
    List<Situation> seen = new ArrayList<>();
    guided(
        Examples.cloud("databases=0 apps=1 storages=1"),
        explorer -> explorer.cutOff(state -> !seen.add(state)));
    Situation start = seen.get(0);
    assertThat(start.vector().orElseThrow())
        .containsEntry("addDBToServer", 2L)
        .containsEntry("addServerToSocket", 6L);
    assertThat(start.dependencies().enables().get("addDBToServer"))
        .contains("addAppToDB")
        .doesNotContain("addCloudNode");
    assertThat(seen.get(1).occurrences())
        .containsEntry("addCloudNode", 1L)
        .containsEntry("addAppToDB", 0L);
    assertThat(seen.get(1).marking()).containsEntry("CloudNode", 1L);
  }

  @Test
  void searchesWhatWasCutOffEvenIfTheRestIsEndless() {
    Examples.Case problem =
        Shelves.of(
            GROW
                + """
            rule light(b: Box) { Item.lit(b, false); } then { b.lit = true; }
            rule raise(b: Box) { Item.lit(b, true); } then { b.level = 2; }
            goal raised: Box.level(_, 2) && count Ball(_) > 0;
            """);
    Result result =
        guided(
            problem,
            explorer ->
                explorer.maxStates(200).cutOff(state -> state.occurrences().get("light") > 0));
    assertThat(result.best().orElseThrow().length()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grow", "single"})
  void letsTheSelectionDecideBetweenEquals(String favourite) {
    Examples.Case problem =
        Shelves.of(
            GROW
                + "rule single(s: Shelf) { Shelf(s); } then { let a = new Ball; s.items += a; } goal more: count Ball(_) > 2;");
    Result result =
        guided(
            problem,
            explorer -> explorer.selection((state, rule) -> rule.equals(favourite) ? 0 : 1));
    assertThat(result.best().orElseThrow().steps())
        .extracting(step -> step.rule())
        .containsExactly(favourite);
  }

  @Test
  void trustsAndChecksTheDeclaredEffectsOfJavaActions() {
    Examples.Case base = Shelves.of("");
    EPackage shelves = base.model().getContents().get(0).eClass().getEPackage();
    EClass ball = (EClass) shelves.getEClassifier("Ball");
    EClass box = (EClass) shelves.getEClassifier("Box");
    EStructuralFeature lit = box.getEStructuralFeature("lit");
    Rule fill =
        Rule.of(
            "box",
            match -> {
              EObject added = EcoreUtil.create(ball);
              added.eSet(ball.getEStructuralFeature("box"), match.get("b", EObject.class));
              match.get("b", EObject.class).eSet(lit, true);
            });
    Rule drop = Rule.of("box", match -> EcoreUtil.delete(match.get("b", EObject.class), true));
    Patterns patterns =
        Patterns.parse("import \"urn:cairn:shelf\" pattern box(b: Box) { Box(b); }", shelves);
    BiFunction<Rule, String, Result> explore =
        (rule, goal) ->
            guided(
                new Examples.Case(
                    Problem.builder(patterns).rule(rule).goal("wanted", goal).build(),
                    base.model()),
                explorer -> explorer.maxStates(20));

    assertThat(explore.apply(fill, "count Box(_) > 1").status()).isEqualTo(Status.UNKNOWN);
    assertThat(explore.apply(fill.creates(ball).changes(lit), "count Box(_) > 1").status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(
            explore
                .apply(fill.creates(ball, 1).changes(lit), "count Ball(_) == 5")
                .best()
                .orElseThrow()
                .length())
        .isEqualTo(3);
    assertThat(explore.apply(drop.deletes(box).deletes(ball), "count Ball(_) == 1").status())
        .isEqualTo(Status.OPTIMAL);
    assertThatThrownBy(() -> explore.apply(fill.creates(ball), "count Ball(_) == 5"))
        .isInstanceOf(ActionException.class)
        .hasMessageContaining("changes 'lit'");
    assertThatThrownBy(() -> explore.apply(fill.changes(lit), "Box.lit(_, true)"))
        .hasMessageContaining("creates 1 of Ball");
    assertThatThrownBy(() -> explore.apply(drop.deletes(box), "neg Box(_)"))
        .hasMessageContaining("deletes an instance of Ball");
  }
}

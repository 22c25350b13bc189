package dev.cairn.dse.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.live.Transformation.Ending;
import dev.cairn.dse.live.Transformation.Summary;
import dev.cairn.dse.rule.ActionException;
import dev.cairn.matcher.backend.MatcherBackend;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TransformationTest {
  private static final String FILL = "rule fill(van: Van) {} then { van.load += 1; }";
  private static final String AT_MOST_THREE =
      " pattern over(van: Van) { check(van.load > 3); } constraint fits: neg find over(_);";

  private final Fleet fleet = new Fleet();
  private final EObject van = fleet.add("a", 1);

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void firesByPriorityThenAsDeclaredWithinLimits(MatcherBackend backend) {
    Summary summary =
        of("""
        rule last(van: Van) priority 1 limit 1 {} then { van.name = van.name + "z"; }
        rule first(van: Van) limit 2 {} then { van.name = van.name + "x"; }
        rule second(van: Van) limit 1 {} then { van.name = van.name + "y"; }
        """)
            .matcher(backend)
            .run(fleet.depot);
    assertThat(van.eGet(fleet.name)).isEqualTo("axxyz");
    assertThat(summary.ending()).isEqualTo(Ending.FINISHED);
    assertThat(summary.firings())
        .containsExactly(Map.entry("last", 1L), Map.entry("first", 2L), Map.entry("second", 1L));
    assertThat(fleet.adapters()).isZero();
  }

  @Test
  void skipsStepsThatBreakAConstraintWithoutRetryingThemAtEachStep() {
    IntStream.range(1, 200).forEach(i -> fleet.add("v" + i, 1));
    Summary summary = of(FILL + AT_MOST_THREE).run(fleet.depot);
    assertThat(fleet.loads()).containsOnly(3);
    assertThat(summary.steps()).isEqualTo(400);
    assertThat(summary.skipped()).isBetween(200L, 400L);
  }

  @Test
  void comesBackToASkippedStepOnceItIsAllowed() {
    fleet.add("b", 0);
    of("""
        rule clear(van: Van) { Van.name(van, _); } then { unset van.name; }
        pattern early(a: Van) { Van.load(a, 1); neg Van.name(a, _); Van.name(_, "b"); }
        constraint inOrder: neg find early(_);
        """)
        .run(fleet.depot);
    assertThat(fleet.vans()).noneMatch(each -> each.eIsSet(fleet.name));
  }

  @Test
  void refusesAnInputThatBreaksAConstraint() {
    van.eSet(fleet.load, 4);
    Summary summary =
        of("rule drain(van: Van) limit 1 {} then { van.load = 0; }" + AT_MOST_THREE)
            .run(fleet.depot);
    assertThat(summary.ending()).isEqualTo(Ending.INVALID_INPUT);
    assertThat(summary.brokenInInput()).singleElement().asString().contains("fits", "over(van=");
    assertThat(fleet.loads()).containsExactly(4);
  }

  @ParameterizedTest
  @CsvSource({"0, MAX_STEPS", "1, MAX_STEPS", "2, FINISHED"})
  void theStepLimitEndsOnlyARunThatHasAnotherStep(int steps, Ending ending) {
    assertThat(of(FILL + AT_MOST_THREE).maxSteps(steps).run(fleet.depot).ending())
        .isEqualTo(ending);
    assertThat(fleet.loads()).containsExactly(1 + steps);
  }

  @Test
  void stopsOnTimeOrOnRequest() {
    assertThat(of(FILL).cancelWhen(() -> van.eGet(fleet.load).equals(7)).run(fleet.depot).ending())
        .isEqualTo(Ending.INTERRUPT);
    assertThat(of(FILL).timeout(Duration.ZERO).run(fleet.depot).ending()).isEqualTo(Ending.TIMEOUT);
    assertThat(fleet.loads()).containsExactly(7);
  }

  @Test
  void aFailedActionIsTakenBack() {
    Transformation failing =
        of("rule fill(van: Van) {} then { van.load += 1; van.name = \"\" + 1 / (4 - van.load); }");
    assertThatThrownBy(() -> failing.run(fleet.depot)).isInstanceOf(ActionException.class);
    assertThat(fleet.loads()).containsExactly(3);
    assertThat(fleet.adapters()).isZero();
  }

  @Test
  void keepsCountingWhenEveryStepMakesANewValue() {
    Summary summary =
        of("rule label(van: Van) limit 60000 {} then { van.load += 1; van.name = \"n\" + van.load; }")
            .run(fleet.depot);
    assertThat(summary.steps()).isEqualTo(60_000);
    assertThat(van.eGet(fleet.name)).isEqualTo("n60001");
    assertThat(fleet.adapters()).isZero();
  }

  private Transformation of(String text) {
    return Transformation.of(fleet.problem(text));
  }
}

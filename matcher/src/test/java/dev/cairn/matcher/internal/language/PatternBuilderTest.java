package dev.cairn.matcher.internal.language;

import static dev.cairn.matcher.Condition.feature;
import static dev.cairn.matcher.Condition.find;
import static dev.cairn.matcher.Condition.instance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.PatternBuilder;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;

class PatternBuilderTest {
  private static final EStructuralFeature LOAD = Fleet.feature("Van", "load");
  private static final EStructuralFeature NEXT = Fleet.feature("Stop", "next");

  private static String matches(PatternBuilder builder) {
    try (QueryEngine engine = QueryEngine.on(Fleet.model(), builder.build())) {
      return Fleet.matches(engine);
    }
  }

  @Test
  void joinsNegatesAndChecks() {
    PatternBuilder builder =
        Patterns.builder()
            .pattern("p", "van")
            .where(feature(LOAD, "van", "load"))
            .check("load", Integer.class, load -> load > 0)
            .whereNot(feature(Fleet.feature("Van", "plate"), "van", "_"))
            .or()
            .where(instance(Fleet.type("Truck"), "other"))
            .same("van", "other");
    assertThat(matches(builder)).isEqualTo("(b)(t)");
  }

  @Test
  void countsOverClosuresOfItsOwnPatterns() {
    PatternBuilder builder =
        Patterns.builder()
            .pattern("p", "stop", "reached")
            .where(instance(Fleet.type("Stop"), "stop"))
            .whereNot(feature(NEXT, "stop", "stop").oneOrMore())
            .count("reached", find("step", "stop", "_").zeroOrMore())
            .pattern("step", "from", "to")
            .where(feature(NEXT, "from", "to"));
    assertThat(matches(builder)).isEqualTo("(s1,3)(s4,1)");
  }

  @Test
  void comparesWithConstantsAndBetweenValues() {
    Enumerator diesel = ((EEnum) Fleet.PACKAGE.getEClassifier("Fuel")).getEEnumLiteral("DIESEL");
    PatternBuilder builder =
        Patterns.builder()
            .pattern("p", "a", "b")
            .where(feature(Fleet.feature("Van", "fuel"), "a", "fuel"))
            .is("fuel", diesel)
            .where(feature(LOAD, "a", "m"))
            .where(feature(LOAD, "b", "n"))
            .different("a", "b")
            .check(loads -> (int) loads.get(0) <= (int) loads.get(1), "m", "n");
    assertThat(matches(builder)).isEqualTo("(a,b)(a,c)");
  }

  @Test
  void aPatternWithNoConditionHoldsOnce() {
    assertThat(matches(Patterns.builder().pattern("p"))).isEqualTo("()");
  }

  @Test
  void goesThroughTheChecker() {
    assertThatThrownBy(
            () ->
                Patterns.builder().pattern("p", "van").whereNot(feature(LOAD, "van", "_")).build())
        .hasMessageStartingWith("pattern p: nothing gives 'van' its values");
    assertThatThrownBy(
            () ->
                Patterns.builder()
                    .pattern("p")
                    .where(feature(LOAD, "_", "n"))
                    .check("n", String.class, String::isEmpty)
                    .build())
        .hasMessageContaining("must be a String, but this is an Integer");
    assertThatThrownBy(
            () ->
                Patterns.builder()
                    .pattern("p")
                    .where(feature(LOAD, "van", "_"))
                    .check(List::isEmpty, "van")
                    .build())
        .hasMessageContaining("use one of its attributes");
    assertThatThrownBy(() -> Patterns.builder().or()).isInstanceOf(IllegalStateException.class);
  }
}

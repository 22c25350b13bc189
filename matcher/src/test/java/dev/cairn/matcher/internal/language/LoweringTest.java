package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoweringTest {
  private static <T extends Constraint> List<T> constraints(Pattern pattern, Class<T> kind) {
    return pattern.bodies().get(0).constraints().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          pattern p(v, n) { Van.load(v, n); }                          ==> [Van, Integer]
          pattern p(x: Named) { Truck(x); }                            ==> [Truck]
          pattern p(x) { Truck(x); } or { Stop(x); }                   ==> [Named]
          pattern p(a, b) { a == b; Van.fuel(_, b); }                  ==> [Fuel, Fuel]
          pattern p(n: java Long) { n == 5; }                          ==> [Long]
          pattern p(n) { n == 5; } or { n == 5.0; }                    ==> [Number]
          pattern p(a, m) { m == eval(a / 2); a == avg Van.load(_, #); } ==> [Double, Double]
          pattern p(w) { Van.plate(_, s); w == eval unwind(s.split(" ")); } ==> [String]
          pattern p(a: Named, b) { Stop.next*(a, b); }                 ==> [Named, Named]
          pattern p(a, b) { Stop.next*(a, b); }                        ==> [Stop, Stop]
          pattern p(a, b) { find p(a, c); Stop.next(c, b); } or { Van.stops(a, b); } ==> [Van, Stop]
          pattern p(x) { Truck(x); } or { find q(x); } pattern q(y) { find p(v); Van.stops(v, y); } ==> [Named]
          pattern p(x) { find p(x); }                                  ==> [Object]
          """)
  void infersTheTypesOfParameters(String text, String types) {
    assertThat(Fleet.pattern(text).columnTypes()).hasToString(types);
  }

  @Test
  void recursiveCallsReachTheFinalPatterns() {
    PatternSet set =
        Fleet.parse(
                "pattern p(x) { Truck(x); } or { find q(x); } pattern q(y) { find p(v); Van.stops(v, y); }")
            .internal();
    assertThat(constraints(set.require("q"), Constraint.Positive.class).get(0).source())
        .isSameAs(set.require("p"));
    assertThat(set.require("p").bodies().get(1).constraints())
        .containsExactly(new Constraint.Positive(set.require("q"), List.of(new Term.Variable(0))));
  }

  @Test
  void aJavaTypeIsTestedOnlyWhereNothingGuaranteesIt() {
    assertThat(
            constraints(
                Fleet.pattern("pattern p(n: java Integer) { Van.load(_, n); }"),
                Constraint.Check.class))
        .isEmpty();
    assertThat(
            constraints(
                Fleet.pattern("pattern p(n: java Integer) { Van.extra(_, n); }"),
                Constraint.Check.class))
        .hasSize(1);
  }

  @Test
  void equalWrappersAreOneObject() {
    Pattern pattern =
        Fleet.pattern(
            "pattern p(a: Van, b: Van) { neg Van.stops.next(a, _); neg Van.stops.next(b, _); neg Van.plate(a, _); }");
    List<Constraint.Negative> negatives = constraints(pattern, Constraint.Negative.class);
    assertThat(negatives.get(0).source())
        .isInstanceOf(Pattern.class)
        .isSameAs(negatives.get(1).source());
    assertThat(negatives.get(2))
        .isEqualTo(
            new Constraint.Negative(
                new Source.FeatureValues(Fleet.feature("Van", "plate")),
                List.of(new Term.Variable(0), Term.ANY)));
  }

  @Test
  void checksReadNothingButTheirInputs() {
    Pattern pattern =
        Fleet.pattern(
            "pattern p(v: Van) { check(v.load > v.load / 2 && v.plate != null && Truck(v) && count Stop(_) > 0); }");
    assertThat(constraints(pattern, Constraint.Aggregate.class))
        .extracting(Constraint.Aggregate::aggregator)
        .containsExactly(Aggregator.ONLY, Aggregator.EXISTS, Aggregator.COUNT);
    Constraint.Check check = constraints(pattern, Constraint.Check.class).get(0);
    assertThat(check.inputs()).hasSize(4).doesNotContain(new Term.Variable(0));
    assertThat(Exprs.walk(check.condition()))
        .noneMatch(expr -> expr instanceof Expr.FeatureRead || expr instanceof Expr.Query);
  }

  @Test
  void acceptsEveryFormOfVql() {
    Patterns patterns =
        Patterns.loader()
            .metamodel(Fleet.ECORE)
            .parse(
                """
                package org.example.fleet;
                import epackage "urn:cairn:fleet" as f;
                import "http://www.eclipse.org/emf/2002/Ecore"
                import java ^java.util.Date
                import java java.math.*
                /* modifiers in either order */
                @Constraint(key = {v}, severity = "error", key = n) @SafeRecursion()
                incremental private pattern heavy(in v : f::Van, out n : java Integer) = loaded {
                  Van.load(v, n); check(n > 900); // a comment
                } or { neg Van.depot(v, _); n == 0; }
                search pattern ^pattern(v : Van, count : EInt) {
                  Van.count(v, count); Van.^in(v, TRUE); Van.in(v, true); Van.load(v, -1); f::Van.price(v, +2.5);
                  find org.example.fleet.heavy(v, eval(count + 1));
                  0 != ^count Depot.vans(_, v); count == count find heavy(_x, _);
                  Van.fuel(v, ::diesel); Van.load(v, java Integer::MAX_VALUE); java Comparable(count);
                }
                pattern any() { EObject(_); }
                """);
    assertThat(patterns.names()).containsExactly("pattern", "any");
    assertThat(patterns.warnings()).isEmpty();
    PatternSet.Entry heavy = patterns.internal().entries().get(0);
    assertThat(heavy.qualifiedName()).isEqualTo("org.example.fleet.heavy");
    assertThat(heavy.pattern().hint()).isEqualTo(Pattern.Hint.INCREMENTAL);
    Annotation annotation = heavy.annotations().get(0);
    assertThat(annotation.entries())
        .extracting(Annotation.Entry::key)
        .containsExactly("key", "severity", "key");
    assertThat(annotation.find("severity").orElseThrow())
        .isInstanceOfSatisfying(
            Annotation.Constant.class,
            value ->
                assertThat(value.value() + " " + value.position()).isEqualTo("error <text>:7:35"));
  }
}

package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Match;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurrogatesTest {
  private static final String SURROGATES =
      """
      @Surrogate pattern age(v: Van, n: EInt) { Van.load(v, m); m != 0; n == eval(m * 100); }
      @QueryBasedFeature(feature = "visits", source = d, target = "s")
      private pattern route(s: Stop, v: Van, d: Depot) { Van.depot(v, d); Van.stops(v, s); }
      @Surrogate(feature = "later") pattern after(a: Stop, b: Stop) { Stop.next(a, b); } or { Stop.next.later(a, b); }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      (v, n: EInt) { Van.age(v, n); }                       ==> (a,500)(b,500)(c,700)
      (n: EInt) { find age(_, n); }                         ==> (500)(700)
      (v: Van) { neg Van.age(v, _); }                       ==> (t)
      (d) { Depot.vans.age(d, 500); }                       ==> (north)
      (n) { n == sum Van.age(_, #); }                       ==> (1700)
      (v: Van) { check(v.age == null || v.age > 600); }     ==> (c)(t)
      (v: Van) { check(Van.age(v, 700)); }                  ==> (c)
      (d, s) { Depot.visits(d, s); }                        ==> (north,s1)(south,s2)(south,s4)
      (d) { Stop.name(s, "s4"); Stop.visitors(s, d); }      ==> (south)
      (d: Depot) { check(d.visits.size == 2); }             ==> (south)
      (b) { Stop.name(a, "s1"); Stop.later(a, b); }         ==> (s2)(s3)
      (a) { Stop.later+(a, a); }                            ==> (s2)(s3)
      """)
  void aDerivedFeatureHasTheMatchesOfItsPattern(String pattern, String expected) {
    Patterns patterns = Fleet.parse("pattern p" + pattern + SURROGATES);
    for (MatcherBackend backend : MatcherBackend.values()) {
      try (QueryEngine engine = QueryEngine.on(Fleet.model(), patterns, backend)) {
        assertThat(Fleet.matches(engine)).as("on %s", backend).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      @Surrogate pattern age(v: Van) { Van(v); }                                  ==> one parameter for the object
      @Surrogate pattern age(v: Van, n) { Van.plate(v, n); }                      ==> declare 'n' as an Integer
      @Surrogate pattern age(v: Van, n) { n == eval(v.age + 1); }                 ==> through a derived feature in an expression
      @Surrogate pattern age(v: Van, n) { find q(v, n); } pattern q(v: Van, n) { n == eval(v.age); } ==> through a derived feature in an expression
      @Surrogate pattern age(v: Van, n) { neg Van.age(v, 1); n == 2; }            ==> depends on itself through 'neg'
      @QueryBasedFeature(kind = "counter") pattern age(v: Van, s) { Van.stops(v, s); } ==> kind "counter" is not supported
      @Surrogate @Surrogate(target = m) pattern age(v: Van, n, m) { Van.load(v, n); m == 1; } ==> is already defined
      """)
  void aFaultySurrogateIsRefused(String surrogate, String message) {
    assertThatThrownBy(() -> Fleet.parse("pattern p(v) { Van.age(v, _); }" + surrogate))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aSingleValuedFeatureWithTwoMatchesIsNull(MatcherBackend backend) {
    // The surrogate only renames a stored feature, so the engine sees through it.
    Patterns patterns =
        Fleet.parse(
            """
        @Surrogate pattern age(v: Van, n) { Van.parcels(v, n); }
        pattern p(v: Van) { check(v.age != null); }
        """);
    Resource model = Fleet.model();
    try (QueryEngine engine = QueryEngine.on(model, patterns, backend)) {
      assertThat(Fleet.matches(engine)).isEqualTo("(a)");
      Fleet.named(model, "a").eSet(Fleet.feature("Van", "parcels"), List.of(4, 5));
      assertThat(Fleet.matches(engine)).isEmpty();
    }
  }

  @Test
  void aSurrogateIsFoundNearbyOrThroughTheMetamodel(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("ages.vql"), "@Surrogate pattern age(v: Van, n) { Van.count(v, n); }");
    Files.writeString(
        Files.createDirectory(folder.resolve("derived")).resolve("stops.vql"),
        "package derived @QueryBasedFeature pattern later(a: Stop, b) { Stop.next+(a, b); }");
    Path main =
        Files.writeString(
            folder.resolve("main.vql"), "pattern p(s) { Van.age(v, 2); Van.stops.later(v, s); }");
    try (QueryEngine engine = QueryEngine.on(Fleet.model(), Patterns.load(main, Fleet.PACKAGE))) {
      assertThat(Fleet.matches(engine)).isEqualTo("(s2)(s3)");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EClass.eAllSuperTypes",
        "EClass.eAttributes",
        "EClass.eReferences",
        "EClass.eAllStructuralFeatures",
        "EClass.eAllAttributes",
        "EClass.eAllReferences",
        "EClass.eAllContainments",
        "EAttribute.eAttributeType",
        "EReference.eReferenceType",
        "ETypedElement.many",
        "ETypedElement.required"
      })
  void ecoresOwnDerivedFeaturesAgreeWithEmf(String path) {
    EPackage metamodel = EcoreUtil.copy(Fleet.PACKAGE);
    EClass owner =
        (EClass) EcorePackage.eINSTANCE.getEClassifier(path.substring(0, path.indexOf('.')));
    EStructuralFeature feature = owner.getEStructuralFeature(path.substring(path.indexOf('.') + 1));
    try (QueryEngine engine =
        QueryEngine.on(metamodel, Patterns.parse("pattern p(a, b) { " + path + "(a, b); }"))) {
      engine.count("p");
      ((EClass) metamodel.getEClassifier("Stop"))
          .getESuperTypes()
          .add((EClass) metamodel.getEClassifier("Depot"));
      ((EClass) metamodel.getEClassifier("Van")).getEStructuralFeature("load").setLowerBound(1);
      List<List<Object>> expected = new ArrayList<>();
      for (TreeIterator<EObject> all = metamodel.eAllContents(); all.hasNext(); ) {
        EObject object = all.next();
        if (owner.isInstance(object)) {
          List<?> values =
              feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature));
          values.stream()
              .filter(
                  value ->
                      !(value instanceof EObject target) || EcoreUtil.isAncestor(metamodel, target))
              .forEach(value -> expected.add(List.of(object, value)));
        }
      }
      assertThat(engine.matches("p").stream().map(Match::values))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }
}

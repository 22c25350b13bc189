package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs patterns from text on one small model, on every back end. The expected matches are worked
 * out from the model file.
 */
class SemanticsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          (d) { Depot.vans(d, _); } or { Depot.partner(d, _); }            ==> (north)(south)
          () { Truck(_); }                                                 ==> ()
          () { check(1 > 2); }                                             ==> ``
          () { neg Truck.load(_, 5); }                                     ==> ()
          (n) { n == 3; } or { n == eval(2 + 2); } or { 1 == 2; n == 5; }  ==> (3)(4)
          (n) { n == count EObject(_); }                                   ==> (11)
          (a, b) { Van.load(a, 5); a == b; }                               ==> (a,a)(b,b)
          (n) { n == sum Van.load(_, #); }                                 ==> (17)
          (d: Depot, n) { n == sum Depot.vans.load(d, #); }                ==> (empty,0)(north,5)(south,0)
          (d: Depot, n) { n == max Depot.vans.load(d, #); }                ==> (north,5)(south,0)
          (d: Depot, n) { n == avg Depot.vans.price(d, #); }               ==> (north,0.175)(south,0.0)
          (d: Depot, n) { n == sum Depot.vans.price(d, #); }               ==> (empty,0.0)(north,0.35)(south,0.0)
          (d: Depot) { 2 == count Depot.vans(d, _); }                      ==> (north)
          (v) { Van.count(v, count Depot.vans.stops(_, s) - 1); neg Van.load(v, 1); } ==> (t)
          (n) { n == sum Truck.count(_, #); }                              ==> (2)
          (m, f) { m == min Van.plate(_, #); f == max Van.fuel(_, #); }    ==> (12,diesel)
          (v) { Van.load(v, 0); Van.in(v, false); Van.fuel(v, ::PETROL); } ==> (t)
          (v: Van) { neg Van.plate(v, _); }                                ==> (b)(t)
          (v: Van) { neg Van.load(v, _); }                                 ==> ``
          (v, n) { Van.parcels(v, n); n == sum Van.parcels(v, #); }        ==> (a,4)
          (v) { Van.mileage(v, 5); }                                       ==> (a)
          (f: Fuel) { Fuel(f); }                                           ==> (PETROL)(diesel)
          (n: EInt) { n == count Van(_); } or { n == count Stop(_) + 2; }  ==> (4)
          (x: java Integer) { Van.extra(_, x); }                           ==> (3)
          (x: java Integer, y) { Van.extra(_, x); y == eval(x + 1); }      ==> (3,4)
          (x: Named) { neg Van.name(x, _); neg Stop(x); }                  ==> (empty)(north)(south)
          (x: Van) { neg Truck.load(x, 0); }                               ==> (a)(b)(c)
          (v, d) { Van.depot(v, d); }                                      ==> (a,north)(b,north)(t,south)
          (s) { Stop.next(s, _); }                                         ==> (s1)(s2)(s3)
          (s: Stop) { neg Stop.next(s, _); }                               ==> (s4)
          (s) { Stop.next+(s, s); }                                        ==> (s2)(s3)
          (s: Stop) { neg Stop.next+(s, s); }                              ==> (s1)(s4)
          (n) { n == count Stop.next+(x, x); }                             ==> (2)
          (s: Stop, n) { n == count Stop.next*(s, _); }                    ==> (s1,3)(s2,2)(s3,2)(s4,1)
          (b) { Stop.name(a, "s1"); Stop.next.next+(a, b); }               ==> (s3)
          (a: Named, b) { Named.name(a, "c"); Stop.next*(a, b); }          ==> (c,c)
          (a, b) { Truck(a); Van.depot.vans+(a, b); }                      ==> (t,t)
          (v, n) { Van.load(v, m); n == eval(35 / m); }                    ==> (a,7)(b,7)(c,5)
          (v: Van) { neg find q(v); } pattern q(v: Van) { check(1 / v.load >= 0); } ==> (t)
          (n) { Van.load(_, m); n == eval(if (m == 5) null else m); }      ==> (0)(7)
          (w) { Van.plate(_, s); w == eval unwind(s.split(" ")); }         ==> (12)(AB)(CD)
          (v) { Van.load(v, eval unwind(6 .. 8)); }                        ==> (c)
          (v: Van) { check(v.seats == null && v.plate != null); }          ==> (c)
          (v: Van) { check(v.depot == null || v.depot.partner == null); }  ==> (c)(t)
          (v: Van) { check(v.depot.partner == null); }                     ==> (t)
          (v: Van, n) { n == eval(v.depot?.partner?.name ?: "-"); }        ==> (a,south)(b,south)(c,-)(t,-)
          (v: Van, d) { d == v.depot; }                                    ==> (a,north)(b,north)(t,south)
          (v: Van) { check(!(v instanceof Truck) || (v as Truck).axles > 3); } ==> (a)(b)(c)
          (v: Van) { check((v as Truck).plate == null); }                  ==> (t)
          (v: Van, n) { n == eval(v.depot.vans.size + v.stops.size); }     ==> (a,3)(b,2)(t,3)
          (v: Van, s: Stop) { check(v.stops.contains(s.next)); }           ==> (t,s1)(t,s3)
          (v: Van) { check(v.getLoad() == 7 || !Van.depot.vans+(v, _)); } ==> (c)
          (d: Depot) { check(min Depot.vans.load(d, #) == null); }         ==> (empty)
          (a, b) { a == sum Van.load(_, #_); b == max Van.load(_, #_); }   ==> (17,7)
          (n) { n == org.eclipse.viatra.query.runtime.matchers.aggregators.count Van(_); } ==> (4)
          (v: Van) { check(v.eClass.name == "Truck" && v.eClass().getName().length == 5); } ==> (t)
          (n) { n == eval unwind(newHashSet(1, 2, 1)); check(n + 1 > 1); } ==> (1)(2)
          (n) { n == eval(#[3, 1].max + newArrayList(5, 4).sort.head + #{2, 9}.min); } ==> (9)
          (n) { n == eval(6L.bitwiseAnd(3L).bitwiseOr(8).bitwiseXor(1).bitwiseNot + 0.bitwiseNot); } ==> (-13)
          (n) { n == eval({ if (1 > 2) 1; else 2; }); }                    ==> (2)
          (b) { find q*("c", b); } pattern q(a: EString, b) { Van.name(v, a); Van.plate(v, b); } ==> (12)(c)
          (x) { neg find q+("s3", x); Stop.name(_, x); } pattern q(x, y) { Stop.name(a, x); Stop.next.name(a, y); } ==> (s1)(s4)
          (s) { Stop.next*(_, s); neg Stop.next+(_, s); }                  ==> (s1)(s4)
          (d: Depot) { check(Depot.vans.load(d.partner, 0) || neg Depot.vans(d, _)); } ==> (empty)(north)
          """)
  void matches(String pattern, String expected) {
    Patterns patterns = Fleet.parse("pattern p" + pattern);
    for (MatcherBackend backend : MatcherBackend.values()) {
      try (QueryEngine engine = QueryEngine.on(Fleet.model(), patterns, backend)) {
        assertThat(Fleet.matches(engine)).as("on %s", backend).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void featuresInExpressionsStayLive(MatcherBackend backend) {
    Patterns patterns =
        Fleet.parse(
            "pattern p(v: Van, n) { n == eval((v.depot?.partner?.vans?.size ?: -1) * 10 + v.load + (v.plate?.length ?: 0)); }");
    Resource model = Fleet.model();
    List<EObject> vans =
        Fleet.objects(model).stream().filter(Fleet.type("Van")::isInstance).toList();
    List<EObject> depots = List.copyOf(model.getContents().subList(0, 3));
    Random random = new Random(11);
    try (QueryEngine engine = QueryEngine.on(model, patterns, backend)) {
      for (int step = 0; step < 300; step++) {
        EObject van = vans.get(random.nextInt(vans.size()));
        EObject depot = depots.get(random.nextInt(depots.size()));
        switch (random.nextInt(4)) {
          case 0 -> van.eSet(Fleet.feature("Van", "load"), random.nextInt(5));
          case 1 ->
              van.eSet(Fleet.feature("Van", "plate"), random.nextBoolean() ? null : "P" + step);
          case 2 -> van.eSet(Fleet.feature("Van", "depot"), depot);
          default ->
              depot.eSet(
                  Fleet.feature("Depot", "partner"),
                  random.nextBoolean() ? null : depots.get(step % 3));
        }
        assertThat(Fleet.matches(engine))
            .isEqualTo(
                vans.stream()
                    .map(each -> "(" + Fleet.show(each) + "," + score(each) + ")")
                    .sorted()
                    .collect(Collectors.joining()));
      }
    }
  }

  @Test
  void aMetamodelCanBeQueriedAsAModel() {
    EPackage copy = Models.loadMetamodel(Fleet.ECORE);
    Patterns patterns =
        Patterns.parse(
            "pattern p(name) { EReference.name(r, name); EReference.eType.name(r, 'Stop'); }");
    try (QueryEngine engine = QueryEngine.on(copy, patterns)) {
      assertThat(Fleet.matches(engine)).isEqualTo("(later)(next)(stops)(visits)");
      EClass depot = (EClass) copy.getEClassifier("Depot");
      depot.getEStructuralFeature("partner").setEType(copy.getEClassifier("Stop"));
      assertThat(Fleet.matches(engine)).isEqualTo("(later)(next)(partner)(stops)(visits)");
    }
  }

  private static int score(EObject van) {
    EObject depot = van.eContainer();
    EObject partner =
        depot == null ? null : (EObject) depot.eGet(Fleet.feature("Depot", "partner"));
    String plate = (String) van.eGet(Fleet.feature("Van", "plate"));
    return (partner == null ? -1 : partner.eContents().size()) * 10
        + (Integer) van.eGet(Fleet.feature("Van", "load"))
        + (plate == null ? 0 : plate.length());
  }
}

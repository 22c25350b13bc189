package dev.cairn.explore.internal.wave;

import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.explore.Examples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/**
 * Problems over bins and items, written by hand or drawn from rules and constraints of many kinds.
 */
final class Depots {
  static final String PATTERNS =
      """
      pattern sized(i: Item, b: Bin, s: java Integer) { Item.bin(i, b); Item.size(i, s); }
      pattern weighed(i: Item, b: Bin, w: java Double) { Bin.held(b, i); Item.weight(i, w); }
      pattern load(b: Bin, n: java Integer) { n == sum find sized(_, b, #); }
      pattern full(b: Bin) { find load(b, n); check(n > b.room); }
      pattern heavy(b: Bin) { w == sum find weighed(_, b, #); check(w / (b.room + 1) > 0.45); }
      pattern brim(b: Bin) { Bin.level(b, n); check(n < -2 || n > b.room); }
      pattern odd(b: Bin) { n == count Item.bin(_, b); check(n % 4 == 3); }
      pattern uneven(b: Bin) { m == max find sized(_, b, #); n == min find sized(_, b, #); check(m - n > 2); }
      pattern twins(a: Item, c: Item) { Item.bin(a, b); Item.bin(c, b); a != c; Item.size(a, s); Item.size(c, s); }
      pattern zoned(z: java String) { Item.bin.zone(_, z); }
      pattern way(a: Bin, b: Bin) { Bin.links(a, b); Bin.open(b, true); } or { Bin.parts(a, b); }
      pattern out(a: Bin) { find way*(a, b); Bin.zone(b, "a"); }
      pattern stranded(i: Item) { Item.bin(i, b); neg find out(b); }
      pattern circle(a: Bin) { find way+(a, a); }
      pattern below(a: Bin, b: Bin) { Bin.parts(a, b); } or { Bin.parts(a, c); find below(c, b); }
      pattern deep(a: Bin) { n == count find below(a, _); check(n > 1); }
      pattern marked(b: Bin) { Bin.marks(b, 1); Bin.marks(b, 2); Bin.open(b, false); }
      pattern absent(i: Item) { Item.keeps(i, b); neg Item.bin(i, b); Item.done(i, true); }
      pattern equal(a: Bin, b: Bin) { find load(a, n); find load(b, n); a != b; check(n > 3); }
      pattern levelled(a: Bin) { Bin.level(a, 2); }
      """;

  static final String MOVE =
      "rule move(i: Item, b: Bin) { neg Item.bin(i, b); } then { i.bin = b; }";

  private static final List<String> RULES =
      List.of(
          MOVE,
          "rule put(i: Item, b: Bin) { find load(b, n); check(n + i.size <= b.room); } then { b.held += i; }",
          "rule carry(i: Item, b: Bin) { Item.bin(i, a); a != b; } then { i.bin.level -= i.size; i.bin = b; i.bin.level += i.size; }",
          "rule pour(a: Bin, b: Bin) { a != b; check(a.level > -2); } then { a.level -= 1; b.level += 1; }",
          "rule reset(b: Bin) { Bin(b); } then { b.level = 0; }",
          "rule copy(a: Bin, b: Bin) { a != b; } then { a.level = b.level + 1; }",
          "rule take(d: Depot, i: Item) { Item.done(i, false); check(d.stock > 0); } then { d.stock -= 1; i.done = true; }",
          "rule finish(i: Item) { Item.done(i, false); } then { if (count Item.done(_, true) < 2) { i.size += 1; } i.done = true; }",
          "rule flip(b: Bin) { Bin(b); } then { b.open = !b.open; }",
          "rule shut(b: Bin) { neg Item.bin(_, b); } then { b.open = false; }",
          "rule link(a: Bin, b: Bin) { a != b; } then { a.links += b; }",
          "rule cut(a: Bin, b: Bin) { find way+(a, b); } then { a.links -= b; }",
          "rule nest(a: Bin, b: Bin) { a != b; } then { a.parts += b; }",
          "rule wrap(a: Bin, b: Bin) { a != b; } then { let n = new Bin; n.parts += b; a.parts += n; }",
          "rule raise(d: Depot, b: Bin) { find below(_, b); } then { d.bins += b; }",
          "rule mark(b: Bin, i: Item) { Item.bin(i, b); } then { b.marks += i.size; }",
          "rule wipe(b: Bin, i: Item) { Item(i); Bin(b); } then { b.marks -= i.size; }",
          "rule keep(i: Item, b: Bin) { Item(i); Bin(b); } then { i.keeps = b; }",
          "rule drain(a: Bin, b: Bin) { a != b; } then { for Item.bin(i, a) { i.bin = b; } }",
          "rule make(d: Depot, b: Bin) { Bin.open(b, true); Depot(d); } then { let i = new Item; d.items += i; i.size = 2; i.bin = b; }",
          "rule scrap(i: Item) { Item(i); } then { delete i; }",
          "rule raze(b: Bin) { Bin(b); } then { delete b; }");

  private static final List<String> CONSTRAINTS =
      List.of(
          "neg find full(_)",
          "count find heavy(_) == 0",
          "neg find brim(_)",
          "neg find odd(_)",
          "neg find uneven(_)",
          "neg find twins(_, _)",
          "count find zoned(_) >= 2",
          "neg find stranded(_)",
          "count find circle(_) < 3",
          "neg find deep(_)",
          "neg find marked(_) && count Item(_) <= 6",
          "neg find absent(_)",
          "neg find equal(_, _)",
          "neg find levelled(_)",
          "(max find load(_, #) ?: 0) <= 6 || count Bin.open(_, true) > 2",
          "(avg Item.size(_, #) ?: 2.0) > 1.5",
          "sum Bin.level(_, #) * 2 - count Item.done(_, true) > -3");

  private Depots() {}

  /** Returns a problem that the model keeps the constraints of. */
  static Examples.Case random(Random random, String goals) {
    while (true) {
      StringBuilder text = new StringBuilder(goals);
      some(RULES, 2 + random.nextInt(3), random).forEach(rule -> text.append(rule).append('\n'));
      List<String> constraints = some(CONSTRAINTS, 1 + random.nextInt(3), random);
      for (int i = 0; i < constraints.size(); i++) {
        text.append("constraint c" + i + ": " + constraints.get(i) + ";\n");
      }
      Problem problem = parse(text.toString());
      for (int attempt = 0; attempt < 10; attempt++) {
        Examples.Case depot = new Examples.Case(problem, model(problem, 4, 5));
        scramble(depot, random);
        if (spaceOf(depot).judge().brokenConstraints().isEmpty()) {
          return depot;
        }
      }
    }
  }

  /** Takes declarations, for so many blank bins and items. */
  static Examples.Case of(int bins, int items, String declarations) {
    Problem problem = parse(declarations);
    return new Examples.Case(problem, model(problem, bins, items));
  }

  static Space spaceOf(Examples.Case depot) {
    return Spaces.forSearch(depot.problem().internal().fittedTo(depot.model()), depot.model());
  }

  static List<EObject> all(Examples.Case depot, String feature) {
    return list(depot.model().getContents().get(0), feature);
  }

  static void set(EObject object, String feature, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(feature), value);
  }

  private static Problem parse(String declarations) {
    return Problem.loader()
        .metamodel(
            Examples.ROOT.resolve(
                "strategies/src/test/resources/dev/cairn/explore/internal/wave/depot.ecore"))
        .parse(PATTERNS + declarations);
  }

  private static Resource model(Problem problem, int bins, int items) {
    EPackage metamodel = problem.internal().compiled().definition().metamodels().get(0);
    Function<String, EObject> make =
        name -> EcoreUtil.create((EClass) metamodel.getEClassifier(name));
    EObject depot = make.apply("Depot");
    Stream.generate(() -> make.apply("Bin")).limit(bins).forEach(list(depot, "bins")::add);
    Stream.generate(() -> make.apply("Item")).limit(items).forEach(list(depot, "items")::add);
    Resource model = new XMIResourceImpl(URI.createURI("depot.xmi"));
    model.getContents().add(depot);
    return model;
  }

  private static void scramble(Examples.Case depot, Random random) {
    List<EObject> bins = all(depot, "bins");
    set(depot.model().getContents().get(0), "stock", 1 + random.nextInt(5));
    for (EObject bin : bins) {
      set(bin, "room", 3 + random.nextInt(4));
      set(bin, "open", random.nextInt(4) > 0);
      set(bin, "zone", String.valueOf("abc".charAt(random.nextInt(3))));
      list(bin, "links").addAll(some(bins, random.nextInt(3), random));
    }
    for (EObject item : all(depot, "items")) {
      set(item, "size", 1 + random.nextInt(3));
      set(item, "weight", random.nextInt(20) / 10.0);
      set(item, "bin", bins.get(random.nextInt(bins.size())));
    }
  }

  private static <T> List<T> some(List<T> all, int count, Random random) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  @SuppressWarnings("unchecked") // Only asked for references.
  private static List<EObject> list(EObject object, String feature) {
    return (List<EObject>) object.eGet(object.eClass().getEStructuralFeature(feature));
  }
}

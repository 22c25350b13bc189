package dev.cairn.explore;

import dev.cairn.dse.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Crates on trucks: one problem in many wordings, on models that are made to measure. */
record Freight(Link link, Limit limit, Rivals rivals, Goal goal, String cost) {
  /** How a crate is on a truck. */
  enum Link {
    REFERENCE("Crate.truck(c, t);", "", "c.truck = t;"),
    CONTAINMENT("Truck.stowed(t, c);", "", "t.stowed += c;"),
    HANDED_OVER("Truck.stowed(t, c);", ", from: Truck", "from.stowed -= c; t.stowed += c;"),
    LIST("Truck.listed(t, c);", ", from: Truck", "from.listed -= c; t.listed += c;");

    private final String on;
    private final String source;
    private final String action;

    Link(String on, String source, String action) {
      this.on = on;
      this.source = source;
      this.action = action;
    }
  }

  /** How the weight on a truck is limited. */
  enum Limit {
    SUM("pattern over(t: Truck) { n == sum find cargo(_, t, #); check(n > t.capacity); }", ""),
    SPARE(
        """
        pattern spare(t: Truck, n: java Integer) { w == sum find cargo(_, t, #); n == eval(t.capacity - w); }
        pattern over(t: Truck) { find spare(t, n); check(n < 0); }
        """,
        ""),
    SHARE(
        "pattern over(t: Truck) { check(!(1.0 * sum find cargo(_, t, #) / t.capacity <= 1)); }",
        ""),
    EITHER(
        """
        pattern over(t: Truck) {
          n == sum find cargo(_, t, #); k == count find on(_, t); check(k > 40 || 100 * n >= 100 * t.capacity + 1);
        }
        """,
        ""),
    CONVOY(
        """
        pattern carried(c: Crate, convoy: java Integer, w: java Integer) { find cargo(c, t, w); Truck.convoy(t, convoy); }
        pattern over(t: Truck) { n == sum find cargo(_, t, #); check(n > t.capacity); }
          or { Truck.convoy(t, convoy); n == sum find carried(_, convoy, #); check(n > 2 * t.capacity); }
        """,
        ""),
    COUNTER("pattern over(t: Truck) { check(t.load > t.capacity); }", ""),
    GUARD("", "n == sum find cargo(_, t, #); check(n + c.weight <= t.capacity);"),
    NEGATED_GUARD(
        "pattern tooHeavy(c: Crate, t: Truck) { n == sum find cargo(_, t, #); check(c.weight > t.capacity - n); }",
        "neg find tooHeavy(c, t);");

    private final String patterns;
    private final String guard;

    Limit(String patterns, String guard) {
      this.patterns = patterns;
      this.guard = guard;
    }
  }

  /** How the crates of one owner are kept apart. */
  enum Rivals {
    NONE(""),
    PAIRS(
        """
        pattern together(a: Crate, b: Crate) { Crate.owner(a, o); Crate.owner(b, o); a != b; find on(a, t); find on(b, t); }
        constraint apart: count find together(_, _) == 0;
        """),
    COUNTED(
        """
        pattern owned(c: Crate, o: java Integer, t: Truck) { find on(c, t); Crate.owner(c, o); }
        pattern many(o: java Integer, t: Truck) { find owned(_, o, t); n == count find owned(_, o, t); check(n > 1); }
        constraint apart: neg find many(_, _);
        """);

    private final String text;

    Rivals(String text) {
      this.text = text;
    }
  }

  /** How it is said that the broken trucks must be emptied; or another aim. */
  enum Goal {
    FORBIDDEN(
        "pattern stuck(c: Crate) { find on(c, t); Truck.broken(t, true); } goal done: neg find stuck(_);"),
    COUNTED(
        "pattern stuck(t: Truck) { find on(_, t); check(t.broken); } goal done: count find stuck(_) < 1;"),
    FOR_ALL(
        """
        pattern safe(c: Crate) { find on(c, t); Truck.broken(t, false); }
        pattern unsafe(c: Crate) { neg find safe(c); }
        goal done: neg find unsafe(_);
        """),
    REPAIRED(
        """
        rule repair(t: Truck) { Truck.broken(t, true); 0 == count find on(_, t); } then { t.broken = false; }
        goal done: neg Truck.broken(_, true);
        """),
    PARKED(
        """
        rule park(t: Truck) { Truck.parked(t, false); neg find on(_, t); } then { t.parked = true; }
        pattern stuck(t: Truck) { Truck.broken(t, true); Truck.parked(t, false); }
        goal done: neg find stuck(_);
        """),
    CHILLED(
        """
        pattern warm(c: Crate) { find on(c, t); Crate.chilled(c, true); Truck.cold(t, false); }
        goal done: neg find warm(_);
        """),
    LIGHT(
        """
        pattern heavy(t: Truck) { Truck.broken(t, true); n == sum find cargo(_, t, #); check(2 * n > t.capacity); }
        goal done: neg find heavy(_);
        """);

    private final String text;

    Goal(String text) {
      this.text = text;
    }
  }

  /** A truck with its crates. */
  record Truck(int capacity, boolean isBroken, boolean isCold, List<Crate> crates) {}

  record Crate(int weight, int owner, boolean isChilled, boolean isSealed) {}

  static Freight draw(Random random) {
    return new Freight(
        pick(random, Link.values()),
        pick(random, Limit.values()),
        pick(random, Rivals.values()),
        pick(random, Goal.values()),
        pick(random, new String[] {"1", "c.weight", "0.1 * c.weight", "1 + t.convoy"}));
  }

  private static <T> T pick(Random random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Returns the patterns, the move and the constraints. */
  String rules() {
    boolean counts = limit == Limit.COUNTER;
    String source = counts ? ", from: Truck" : link.source;
    return """
        pattern on(c: Crate, t: Truck) { %s }
        pattern cargo(c: Crate, t: Truck, w: java Integer) { find on(c, t); Crate.weight(c, w); }
        %s
        rule move(c: Crate, t: Truck%s) cost %s {
          Crate.sealed(c, false); Truck.parked(t, false); %s %s
        } then { %s %s }
        %s
        %s
        """
        .formatted(
            link.on,
            limit.patterns,
            source,
            cost,
            source.isEmpty() ? "neg find on(c, t);" : "find on(c, from); from != t;",
            limit.guard,
            link.action,
            counts ? "from.load -= c.weight; t.load += c.weight;" : "",
            limit.guard.isEmpty() ? "constraint capacity: neg find over(_);" : "",
            rivals.text);
  }

  Examples.Case on(List<Truck> trucks) {
    return on(trucks, goal.text);
  }

  /** Takes other aims than the goal. */
  Examples.Case on(List<Truck> trucks, String aims) {
    Problem problem =
        Problem.loader()
            .metamodel(
                Examples.ROOT.resolve(
                    "strategies/src/test/resources/dev/cairn/explore/freight.ecore"))
            .parse(rules() + aims);
    EPackage metamodel = problem.internal().compiled().definition().metamodels().get(0);
    EObject depot = create(metamodel, "Depot", Map.of());
    int crates = 0;
    for (Truck truck : trucks) {
      int number = Items.list(depot, "trucks").size();
      int load = truck.crates().stream().mapToInt(Crate::weight).sum();
      EObject carrier =
          create(
              metamodel,
              "Truck",
              Map.of(
                  "name",
                  "t" + number,
                  "capacity",
                  truck.capacity(),
                  "load",
                  load,
                  "convoy",
                  number / 2,
                  "broken",
                  truck.isBroken(),
                  "cold",
                  truck.isCold()));
      Items.list(depot, "trucks").add(carrier);
      for (Crate crate : truck.crates()) {
        stow(
            create(
                metamodel,
                "Crate",
                Map.of(
                    "name",
                    "c" + crates++,
                    "weight",
                    crate.weight(),
                    "owner",
                    crate.owner(),
                    "chilled",
                    crate.isChilled(),
                    "sealed",
                    crate.isSealed())),
            carrier,
            depot);
      }
    }
    Resource model = new XMIResourceImpl(URI.createURI("depot.xmi"));
    model.getContents().add(depot);
    return new Examples.Case(problem, model);
  }

  private void stow(EObject crate, EObject truck, EObject depot) {
    Items.list(depot, "crates").add(crate);
    if (link == Link.REFERENCE) {
      Items.set(crate, "truck", truck);
    } else {
      Items.list(truck, link == Link.LIST ? "listed" : "stowed").add(crate);
    }
  }

  private static EObject create(EPackage metamodel, String type, Map<String, Object> values) {
    EObject object = EcoreUtil.create((EClass) metamodel.getEClassifier(type));
    values.forEach((feature, value) -> Items.set(object, feature, value));
    return object;
  }

  /** Returns a few trucks, whose problem can be enumerated. */
  static List<Truck> tinyFleet(Random random) {
    List<Truck> trucks = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      List<Crate> crates = new ArrayList<>();
      int firstOwner = random.nextInt(3);
      for (int left = random.nextInt(3); left > 0; left--) {
        crates.add(
            new Crate(
                random.nextInt(5),
                firstOwner + left,
                random.nextInt(3) == 0,
                random.nextInt(12) == 0));
      }
      trucks.add(
          new Truck(
              crates.stream().mapToInt(Crate::weight).sum() + 1 + random.nextInt(4),
              i == 0 || random.nextInt(6) == 0,
              random.nextBoolean(),
              crates));
    }
    return trucks;
  }

  /**
   * Returns trucks that are full to the last unit once the crates of the broken ones are on them.
   * That many crates must move, and no more need to.
   */
  static List<Truck> tightFleet(int sound, Random random) {
    List<Truck> trucks = new ArrayList<>();
    List<Crate> stranded = new ArrayList<>();
    for (int i = 0; i < sound; i++) {
      List<Crate> crates = new ArrayList<>();
      int firstOwner = random.nextInt(sound);
      for (int left = 40; left > 0; left -= crates.get(crates.size() - 1).weight()) {
        crates.add(
            new Crate(
                Math.min(left, 3 + random.nextInt(12)), firstOwner + crates.size(), false, false));
      }
      stranded.add(crates.remove(0));
      trucks.add(new Truck(40, false, false, crates));
    }
    for (Crate crate : stranded) {
      Truck last = trucks.get(trucks.size() - 1);
      if (!last.isBroken()
          || last.crates().size() == 2
          || last.crates().get(0).owner() == crate.owner()) {
        trucks.add(new Truck(40, true, false, new ArrayList<>()));
      }
      trucks.get(trucks.size() - 1).crates().add(crate);
    }
    return trucks;
  }
}

package dev.cairn.explore.internal.guidance.net;

import dev.cairn.dse.internal.analysis.Place;
import dev.cairn.dse.internal.analysis.Shift;
import dev.cairn.dse.internal.analysis.Shifts;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.explore.internal.guidance.program.Inequality;
import dev.cairn.explore.internal.guidance.program.Logic;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The places that goals, constraints and preconditions count, and the state equation over them. */
public final class PetriNet {
  private static final long[] NO_SLOTS = {};

  /** A demand, with the most that a step of each rule adds to its sum. */
  private record Balance(long[] weights, long least, double[] gains) {}

  private final Shifts shifts;
  private final int rules;
  private final List<Place> places;
  private final List<Evaluator> counters;
  private final Logic<Balance> atEnd;
  private final List<Logic<Balance>> beforeFirstUse;

  public PetriNet(ProblemDefinition problem, Shifts shifts, Network network) {
    this.shifts = shifts;
    rules = problem.rules().size();
    List<Logic<Demand>> needs =
        IntStream.range(0, rules)
            .mapToObj(rule -> Demands.forOneMatch(shifts.bodies(rule)))
            .toList();
    List<Logic<Demand>> ends = new ArrayList<>();
    Stream.concat(problem.goals().stream(), problem.constraints().stream())
        .forEach(formula -> ends.add(Demands.of(formula.expr(), true)));
    places =
        Stream.concat(ends.stream(), needs.stream())
            .flatMap(Logic::conditions)
            .flatMap(demand -> demand.weights().keySet().stream())
            .distinct()
            .toList();
    places.forEach(place -> ends.add(Demand.atLeast(place, 0)));
    counters =
        places.stream()
            .map(
                place ->
                    network.compile(
                        new Expr.Query(
                            Aggregator.COUNT, place.source(), List.of(), List.of(), -1, Type.INT)))
            .toList();
    atEnd = Logic.all(ends).replace(this::balance);
    beforeFirstUse = needs.stream().map(need -> need.replace(this::balance)).toList();
  }

  public List<String> placeNames() {
    return places.stream().map(Place::toString).toList();
  }

  /** Returns the count of each place in the present state. */
  public long[] marking() {
    long[] marking = new long[counters.size()];
    Arrays.setAll(marking, place -> Cells.toInt(counters.get(place).evaluate(NO_SLOTS)));
    return marking;
  }

  /**
   * Returns conditions on the number of uses of each rule, which every way from the marking to the
   * goals meets.
   *
   * @param usesLeft for each rule; {@link RuleDefinition#UNLIMITED} if it has no limit
   */
  public Logic<Inequality> program(long[] marking, long[] usesLeft) {
    BitSet live = liveRules(marking, usesLeft);
    List<Logic<Inequality>> parts = new ArrayList<>();
    parts.add(atEnd.replace(balance -> covers(deficit(balance, marking), gains(balance, live))));
    live.stream()
        .forEach(
            rule -> {
              BitSet others = (BitSet) live.clone();
              others.clear(rule);
              // Losses do not count, since they may come after the first use.
              Logic<Inequality> supplied =
                  beforeFirstUse
                      .get(rule)
                      .replace(
                          need ->
                              covers(deficit(need, marking), withoutLosses(gains(need, others))));
              parts.add(Logic.any(List.of(Inequality.atMost(rules, rule, 0), supplied)));
              if (usesLeft[rule] != RuleDefinition.UNLIMITED) {
                parts.add(Inequality.atMost(rules, rule, usesLeft[rule]));
              }
            });
    return Logic.all(parts);
  }

  /** Returns the rules whose needs are met, or may be met by other such rules. */
  private BitSet liveRules(long[] marking, long[] usesLeft) {
    BitSet live = new BitSet();
    Predicate<Balance> mayBeMet =
        need ->
            deficit(need, marking) <= 0 || live.stream().anyMatch(rule -> need.gains()[rule] > 0);
    int known;
    do {
      known = live.cardinality();
      for (int rule = live.nextClearBit(0); rule < rules; rule = live.nextClearBit(rule + 1)) {
        live.set(rule, usesLeft[rule] > 0 && beforeFirstUse.get(rule).holds(mayBeMet));
      }
    } while (live.cardinality() > known);
    return live;
  }

  /** One step of a rule with unbounded gain may cover any deficit. */
  private static Logic<Inequality> covers(long deficit, double[] gains) {
    long[] bounded =
        Arrays.stream(gains).mapToLong(gain -> gain == Shift.MANY ? 0 : (long) gain).toArray();
    long[] unbounded = Arrays.stream(gains).mapToLong(gain -> gain == Shift.MANY ? 1 : 0).toArray();
    return Logic.any(List.of(Inequality.of(bounded, deficit), Inequality.of(unbounded, 1)));
  }

  private double[] gains(Balance balance, BitSet usable) {
    return IntStream.range(0, rules)
        .mapToDouble(rule -> usable.get(rule) ? balance.gains()[rule] : 0)
        .toArray();
  }

  private static double[] withoutLosses(double[] gains) {
    return Arrays.stream(gains).map(gain -> Math.max(0, gain)).toArray();
  }

  private static long deficit(Balance balance, long[] marking) {
    return balance.least()
        - IntStream.range(0, marking.length)
            .mapToLong(place -> balance.weights()[place] * marking[place])
            .sum();
  }

  private Logic<Balance> balance(Demand demand) {
    double[] gains = new double[rules];
    demand
        .weights()
        .forEach(
            (place, weight) ->
                Arrays.setAll(
                    gains, rule -> gains[rule] + shifts.shift(rule, place).mostGain(weight)));
    long[] weights =
        places.stream().mapToLong(place -> demand.weights().getOrDefault(place, 0L)).toArray();
    return new Logic.Leaf<>(new Balance(weights, demand.least(), gains));
  }
}

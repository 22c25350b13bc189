package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.dse.PlanFiles;
import dev.cairn.explore.result.Status;
import dev.cairn.matcher.backend.MatcherBackend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One kind of problem must be solved alike in all its wordings, with no hint. */
class PlacementTest {
  private static final Freight PLAIN =
      wording(Freight.Limit.SUM, Freight.Rivals.PAIRS, Freight.Goal.FORBIDDEN);
  private static final int SOUND_TRUCKS = 40;

  private static Freight wording(Freight.Limit limit, Freight.Rivals rivals, Freight.Goal goal) {
    return new Freight(Freight.Link.REFERENCE, limit, rivals, goal, "1");
  }

  private static Freight.Truck truck(int capacity, boolean isBroken, int... weights) {
    return new Freight.Truck(
        capacity,
        isBroken,
        false,
        Arrays.stream(weights)
            .mapToObj(weight -> new Freight.Crate(weight, weight, false, false))
            .toList());
  }

  static Stream<Freight> wordings() {
    return Stream.of(
            Stream.of(Freight.Link.values())
                .map(
                    link ->
                        new Freight(link, PLAIN.limit(), PLAIN.rivals(), PLAIN.goal(), "c.weight")),
            Stream.of(Freight.Limit.values())
                .map(limit -> wording(limit, PLAIN.rivals(), PLAIN.goal())),
            Stream.of(Freight.Rivals.values())
                .map(rivals -> wording(PLAIN.limit(), rivals, PLAIN.goal())),
            Stream.of(
                    Freight.Goal.COUNTED,
                    Freight.Goal.FOR_ALL,
                    Freight.Goal.REPAIRED,
                    Freight.Goal.PARKED)
                .map(goal -> wording(PLAIN.limit(), PLAIN.rivals(), goal)))
        .flatMap(some -> some);
  }

  @ParameterizedTest
  @MethodSource("wordings")
  void fillsTheLastGapsAndProvesIt(Freight wording) {
    Result result =
        wording
            .on(Freight.tightFleet(SOUND_TRUCKS, new Random(1)))
            .explore(explorer -> explorer.maxStates(20_000));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().steps())
        .filteredOn(step -> step.rule().equals("move"))
        .hasSize(SOUND_TRUCKS);
  }

  @ParameterizedTest
  @EnumSource(Freight.Limit.class)
  void pushesSmallerCratesAsideInAChain(Freight.Limit limit) {
    // 9 fits only in place of 6, which fits only in place of 3.
    List<Freight.Truck> fleet =
        new ArrayList<>(
            List.of(
                truck(10, true, 9),
                truck(10, false, 6),
                truck(10, false, 4, 3),
                truck(10, false, 7)));
    IntStream.range(0, 300).forEach(i -> fleet.add(truck(10, false, 10)));
    Result result =
        wording(limit, Freight.Rivals.NONE, PLAIN.goal())
            .on(fleet)
            .explore(explorer -> explorer.maxStates(1_000));
    assertThat(result.best().orElseThrow().length()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pattern used(t: Truck) { find on(_, t); } minimize n: count find used(_);",
        "pattern idle(t: Truck) { neg find on(_, t); } maximize n: count find idle(_);",
        "pattern used(t: Truck) { find on(_, t); } goal few: count find used(_) <= 30;",
        "rule park(t: Truck) { Truck.parked(t, false); neg find on(_, t); } then { t.parked = true; } minimize n: count Truck.parked(_, false);"
      })
  void emptiesWholeTrucks(String aims) {
    List<Freight.Truck> fleet =
        IntStream.range(0, 60).mapToObj(i -> truck(20, false, 1, 2, 3, 4)).toList();
    Plan plan =
        wording(PLAIN.limit(), Freight.Rivals.NONE, PLAIN.goal())
            .on(fleet, aims)
            .explore(explorer -> explorer.maxStates(30_000))
            .best()
            .orElseThrow();
    assertThat(plan.objectives().values()).allMatch(trucks -> trucks == 30);
    assertThat(plan.steps()).filteredOn(step -> step.rule().equals("move")).hasSize(120);
  }

  @Test
  void givesTheSamePlanOnEveryBackEndAndKeepsItValidOnThreads() {
    Examples.Case problem = PLAIN.on(Freight.tightFleet(8, new Random(2)));
    List<String> plans =
        Stream.of(MatcherBackend.values())
            .map(
                backend ->
                    PlanFiles.toJson(
                        problem
                            .explore(explorer -> explorer.matcher(backend).selfCheck(true))
                            .best()
                            .orElseThrow()))
            .toList();
    assertThat(plans).containsOnly(plans.get(0));
    assertThat(problem.explore(explorer -> explorer.strategy(Algorithm.GREEDY).threads(2)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  private static List<String> reasons(Examples.Case problem) {
    Result result = problem.explore(explorer -> explorer.maxStates(100));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.statistics().bound()).isEmpty();
    return result.explanation().orElseThrow().reasons();
  }

  @Test
  void explainsTooLittleRoomWithAmounts() {
    Freight free = wording(PLAIN.limit(), Freight.Rivals.NONE, PLAIN.goal());
    assertThat(
            reasons(
                free.on(
                    List.of(
                        truck(2000, true, 900, 800),
                        truck(1000, false, 5),
                        truck(1000, false, 600)))))
        .containsExactly(
            "Placing 4 instances of Crate needs 2,305 of Truck.capacity, 2,000 remain.");
    assertThat(
            reasons(
                free.on(List.of(truck(20, true, 12), truck(10, false, 1), truck(11, false, 2)))))
        .containsExactly(
            "c0 needs 12 of Truck.capacity, and no place that it may go to has more than 11.");
    assertThat(
            reasons(PLAIN.on(List.of(truck(9, true, 1), truck(9, false, 1), truck(9, false, 1)))))
        .containsExactly("c0, c1, c2 need 3 different places, 2 remain.");
  }

  @Test
  void namesTheConditionAndTheObjectThatStandInTheWay() {
    Freight.Truck sealed =
        new Freight.Truck(9, true, false, List.of(new Freight.Crate(1, 0, false, true)));
    assertThat(
            reasons(
                wording(PLAIN.limit(), PLAIN.rivals(), Freight.Goal.REPAIRED)
                    .on(List.of(sealed, truck(9, false)))))
        .containsExactly(
            "Goal 'done' needs Truck.broken(t0, true) to stop holding, but rule 'repair' with t=t0 first needs Crate.truck(c0, t0) to stop holding, but rule 'move' with c=c0 cannot be used: its condition Crate.sealed(c0, false) never holds.");
    String lift =
        "rule chill(c: Crate) %s { check(c.weight <= 8); } then { c.chilled = true; } goal all: neg Crate.chilled(_, false);";
    assertThat(reasons(PLAIN.on(List.of(truck(20, false, 12, 1)), lift.formatted(""))))
        .singleElement()
        .asString()
        .endsWith("its condition check(c0.weight [12] <= 8) never holds.");
    assertThat(reasons(PLAIN.on(List.of(truck(20, false, 1, 2, 3)), lift.formatted("limit 2"))))
        .containsExactly("The goals need 3 steps of rule 'chill', whose limit is 2.");
  }

  @Test
  void followsTheDegreeOfAComparisonThatIsNoLoad() {
    Result result =
        Items.of(
                30,
                """
                pattern low(a: N) { check(a.x * a.x < 400); }
                rule up(a: N) { } then { a.x += 1; }
                rule other(a: N, b: N) { a != b; } then { a.b = !b.b; }
                goal high: neg find low(_);
                """)
            .explore(explorer -> explorer.first(true).maxStates(5_000));
    assertThat(result.best().orElseThrow().length()).isEqualTo(600);
  }

  @Test
  void preparesATruckBeforeItLoadsIt() {
    Examples.Case problem =
        wording(PLAIN.limit(), Freight.Rivals.NONE, PLAIN.goal())
            .on(
                IntStream.range(0, 400)
                    .mapToObj(i -> i < 5 ? truck(10, true, 10) : truck(10, false))
                    .toList(),
                """
                rule start(t: Truck) { Truck.parked(t, true); } then { t.parked = false; }
                pattern stuck(c: Crate) { find on(c, t); Truck.broken(t, true); }
                goal done: neg find stuck(_);
                """);
    Items.list(problem.model().getContents().get(0), "trucks")
        .forEach(truck -> Items.set(truck, "parked", true));
    assertThat(
            problem
                .explore(explorer -> explorer.first(true).maxStates(2_000))
                .best()
                .orElseThrow()
                .length())
        .isEqualTo(10);
  }
}

package dev.cairn.explore.internal.wave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.dse.Plan;
import dev.cairn.dse.PlanFiles;
import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.plan.Step;
import dev.cairn.dse.rule.ActionException;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Examples;
import dev.cairn.explore.Explorer;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavesTest {
  private static final String JOBS =
      """
      rule start(i: Item, b: Bin) priority 2 { neg Item.bin(i, _); Bin.open(b, false); } then { i.bin = b; b.open = true; }
      rule end(i: Item) priority 1 { Item.bin(i, _); Item.done(i, false); } then { i.done = true; i.bin.open = false; }
      goal all: neg Item.done(_, false);
      """;

  @ParameterizedTest
  @CsvSource({"medium.xmi, 73", "large.xmi, 587"})
  void patchesADataCentreInFourWaves(String model, int steps) {
    Examples.Case site = Examples.of(Examples.MAINTENANCE, model);
    Plan plan = inWaves(site);

    assertThat(plan.length()).isEqualTo(steps);
    assertThat(plan.waves()).hasSize(4);
    assertThat(site.problem().replay(plan.steps(), site.model()).steps()).isEqualTo(plan.steps());
    replaysInOtherOrders(site, plan, 3);
  }

  @Test
  void randomPlansWorkInEveryOrderOfEveryWave() {
    List<String> goals =
        List.of(
            "count Item.bin(_, _) >= 5 && count find zoned(_) == 2 && neg find twins(_, _) && count Bin.open(_, true) < 2",
            "count Item(_) > 6 || count Item(_) < 3 || count Item.done(_, true) > 2 || count Bin.parts(_, _) > 2",
            "count Bin.level(_, 0) == 0 || count Item.keeps(_, _) > 2 || count Bin.links(_, _) > 7");
    int shared = 0;
    for (int seed = 0; seed < 40; seed++) {
      Examples.Case depot =
          Depots.random(new Random(seed), "goal g: " + goals.get(seed % 3) + ";\n");
      UnaryOperator<Explorer> setUp = explorer -> explorer.strategy(Algorithm.BFS).maxStates(1500);
      Plan plain;
      try {
        plain = depot.explore(setUp).best().orElse(null);
      } catch (ActionException containsItself) {
        continue;
      }
      if (plain != null) {
        Plan plan =
            depot.explore(explorer -> setUp.apply(explorer).waves(true)).best().orElseThrow();
        assertThat(plan.cost()).isEqualTo(plain.cost());
        assertThat(depot.problem().replay(plan.steps(), depot.model()).waves())
            .isEqualTo(plan.waves());
        replaysInOtherOrders(depot, plan, 24);
        shared += plan.waves().size() < plan.length() ? 1 : 0;
      }
    }
    assertThat(shared).isGreaterThan(5);
  }

  @Test
  void spreadsWorkThatThePlanPutOnOneMachine() {
    Examples.Case jobs = Depots.of(3, 3, JOBS);
    Plan plan =
        jobs.explore(explorer -> explorer.strategy(Algorithm.DFS).first(true).waves(true))
            .best()
            .orElseThrow();

    assertThat(plan.waves()).extracting(List::size).containsExactly(3, 3);
  }

  @Test
  void sendsMovesToBinsThatHaveRoomNow() {
    Examples.Case depot =
        crowded(3, "goal left: neg Item.bin.open(_, true) && count find zoned(_) == 2;");
    Space space = Depots.spaceOf(depot);
    // The second move waits for the room that the first makes, though other bins are empty.
    List<Activation> plan =
        Stream.of(move(1, 2), move(0, 1))
            .map(new Replayer(space)::take)
            .map(step -> space.history().get(space.history().size() - 1))
            .toList();
    plan.forEach(step -> space.undo());

    assertThat(new WavePlanner(space, false, 1, () -> false).arrange(plan)).hasSize(2);
    assertThat(new WavePlanner(space, true, 1, () -> false).arrange(plan)).hasSize(1);
    WavePlanner late = new WavePlanner(space, true, 1, () -> true);
    assertThat(late.arrange(plan)).containsExactly(plan.subList(0, 1), plan.subList(1, 2));
    assertThat(late.wasLate()).isTrue();
  }

  @Test
  void aReplayNamesWhatMakesAWaveUnsafe() {
    Examples.Case depot =
        crowded(3, "rule shut(b: Bin) { neg Item.bin(_, b); } then { b.open = false; }");
    Step shut = Step.of("shut", Map.of("b", "//@bins.1"));

    assertThat(refusal(depot, move(1, 2), move(0, 1)))
        .isEqualTo(
            "wave 1 is not safe in every order: if step 2 ["
                + move(0, 1)
                + "] comes first, constraint 'room' breaks: full(b=//@bins.1)");
    assertThat(refusal(depot, move(1, 2), shut))
        .endsWith("step 2 [" + shut + "] is not enabled until step 1 [" + move(1, 2) + "] has run");
    assertThat(refusal(depot, Step.of("shut", Map.of("b", "//@bins.2")), move(1, 2)))
        .endsWith(
            "if step 2 ["
                + move(1, 2)
                + "] comes first, step 1 [shut(b=//@bins.2)] is no longer enabled");
    assertThat(refusal(depot, move(1, 2), move(1, 3)))
        .contains(
            "step 1 [" + move(1, 2) + "] and step 2 [" + move(1, 3) + "]",
            "Item.bin(//@items.1, _)");
  }

  @Test
  void filesKeepWavesAndRefuseBadOnes(@TempDir Path folder) throws IOException {
    Examples.Case jobs = Depots.of(2, 2, JOBS);
    Plan plan = inWaves(jobs);
    Path file = Files.writeString(folder.resolve("plan.json"), PlanFiles.toJson(plan));

    assertThat(PlanFiles.readSteps(file, jobs.problem()))
        .extracting(Step::wave)
        .containsExactly(1, 1, 2, 2);
    assertThat(PlanFiles.toText(plan)).startsWith("4 steps in 2 waves, cost 4\nWave 1: 2 steps\n");
    assertThat(PlanFiles.toCsv(plan).lines().map(line -> line.substring(line.lastIndexOf(',') + 1)))
        .containsExactly("wave", "1", "1", "2", "2");
    Plan plain = jobs.explore(UnaryOperator.identity()).best().orElseThrow();
    assertThat(PlanFiles.toJson(plain) + PlanFiles.toText(plain) + PlanFiles.toCsv(plain))
        .doesNotContainIgnoringCase("wave");
    for (String bad :
        List.of("\"wave\": 0", "\"wave\": 3", "\"wave\": 1.5", "\"wave\": \"1\"", "\"tide\": 1")) {
      Files.writeString(file, PlanFiles.toJson(plan).replaceFirst("\"wave\": 1", bad));
      assertThatThrownBy(() -> PlanFiles.readSteps(file, jobs.problem()))
          .as(bad)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("wave");
    }
  }

  /** The means are from closed forms; the longest of ten standard normals has 1.53875. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "exponential(2.0); 10; 1.464484",
        "uniform(1.0, 12.0); 10; 11",
        "fixed(2.5); 10; 2.5",
        "normal(100.0, 2.0); 10; 103.0775",
        "normal(0.0, 1.0); 1; 0.797885",
        "lognormal(0.0, 1.0); 1; 1.648721",
        "weibull(0.5, 3.0); 1; 6",
        "erlang(2, 1.0); 2; 2.75",
        "erlang(1000, 10.0); 1; 100"
      })
  void aWaveTakesAsLongAsItsSlowestStep(String delay, int steps, double mean) {
    Plan plan =
        inWaves(
            Depots.of(
                0,
                steps,
                "rule end(i: Item) delay "
                    + delay
                    + " { Item.done(i, false); } then { i.done = true; } goal all: neg Item.done(_, false);"));

    assertThat(plan.expectedDurations()).hasSize(1);
    assertThat(plan.expectedDurations().get(0)).isCloseTo(mean, within(1e-4 * mean));
  }

  @Test
  void aLiveModelTakesTheStepsOfAWaveInAnyOrder() {
    Examples.Case cloud = Examples.cloud("");
    Plan plan = inWaves(cloud);
    assertThat(plan.waves().size()).isLessThan(plan.length());
    List<String> end = factsOf(plan.applyToCopy(cloud.model()), Map.of());
    BasicCommandStack stack = new BasicCommandStack();

    try (PlanStepper stepper = plan.stepByStep(cloud.model())) {
      Step last = plan.steps().get(plan.length() - 1);
      assertThatThrownBy(() -> stepper.apply(last, stack))
          .isInstanceOf(IllegalArgumentException.class);
      for (List<Step> wave : plan.waves()) {
        stepper.apply(wave.get(wave.size() - 1), stack);
        stack.undo();
        for (int left = wave.size(); left > 0; left--) {
          assertThat(stepper.currentWave()).isEqualTo(wave.subList(0, left));
          stepper.apply(wave.get(left - 1), stack);
        }
      }
      assertThat(stepper.remaining()).isEmpty();
    }
    assertThat(factsOf(cloud.model(), Map.of())).isEqualTo(end);
  }

  @Test
  void severalPlansKeepTheirEndStates() {
    Examples.Case jobs = Depots.of(2, 2, JOBS);
    List<Plan> plans = jobs.explore(explorer -> explorer.solutions(4).waves(true)).solutions();

    assertThat(plans)
        .extracting(plan -> codeOf(jobs, plan.applyToCopy(jobs.model())))
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(plans).extracting(plan -> plan.waves().size()).containsExactlyInAnyOrder(2, 2, 4, 4);
  }

  /** Two items fill the first two bins, of which the first is open. So many more bins are empty. */
  private static Examples.Case crowded(int emptyBins, String declarations) {
    Examples.Case depot =
        Depots.of(
            2 + emptyBins, 2, Depots.MOVE + "constraint room: neg find full(_);" + declarations);
    List<EObject> bins = Depots.all(depot, "bins");
    for (int i = 0; i < bins.size(); i++) {
      Depots.set(bins.get(i), "room", 2);
      Depots.set(bins.get(i), "zone", "z" + i);
      Depots.set(bins.get(i), "open", i == 0);
    }
    for (int i = 0; i < 2; i++) {
      Depots.set(Depots.all(depot, "items").get(i), "size", 2);
      Depots.set(Depots.all(depot, "items").get(i), "bin", bins.get(i));
    }
    return depot;
  }

  private static Step move(int item, int bin) {
    Map<String, String> arguments = new LinkedHashMap<>();
    arguments.put("i", "//@items." + item);
    arguments.put("b", "//@bins." + bin);
    return Step.of("move", arguments);
  }

  private static String refusal(Examples.Case depot, Step... wave) {
    return catchThrowableOfType(
            PlanException.class,
            () ->
                depot
                    .problem()
                    .replay(Stream.of(wave).map(step -> step.inWave(1)).toList(), depot.model()))
        .getMessage();
  }

  private static Plan inWaves(Examples.Case example) {
    return example.explore(explorer -> explorer.waves(true)).best().orElseThrow();
  }

  /** Steps through a copy, which checks each step, with each wave in its next order every time. */
  private static void replaysInOtherOrders(Examples.Case example, Plan plan, int orders) {
    Set<List<String>> ends = new HashSet<>();
    Random random = new Random(1);
    for (int order = 0; order < orders; order++) {
      Resource copy = ModelCopy.of(example.model()).resources().get(0);
      Map<EObject, String> names = new HashMap<>();
      copy.getAllContents()
          .forEachRemaining(object -> names.put(object, copy.getURIFragment(object)));
      try (PlanStepper stepper = plan.stepByStep(copy)) {
        for (List<Step> wave : plan.waves()) {
          List<Step> left = new ArrayList<>(wave);
          // Counting in the factorial base gives all 24 orders of up to four steps.
          for (int digits = order; !left.isEmpty(); digits /= left.size() + 1) {
            int next = wave.size() <= 4 ? digits % left.size() : random.nextInt(left.size());
            stepper.apply(left.remove(next), new BasicCommandStack());
          }
        }
      }
      ends.add(factsOf(copy, names));
    }
    assertThat(ends).hasSize(1);
  }

  /** Lists the facts, sorted. An object with no name goes by its class. */
  private static List<String> factsOf(Resource model, Map<EObject, String> names) {
    Function<Object, String> name =
        value ->
            value instanceof EObject object
                ? names.getOrDefault(object, object.eClass().getName())
                : String.valueOf(value);
    List<String> facts = new ArrayList<>();
    model
        .getAllContents()
        .forEachRemaining(
            object -> {
              for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                List<?> values =
                    feature.isMany()
                        ? (List<?>) object.eGet(feature)
                        : Collections.singletonList(object.eGet(feature));
                values.forEach(
                    value ->
                        facts.add(
                            name.apply(object)
                                + " "
                                + feature.getName()
                                + " "
                                + name.apply(value)));
              }
            });
    Collections.sort(facts);
    return facts;
  }

  private static StateCode codeOf(Examples.Case example, Resource model) {
    return Depots.spaceOf(new Examples.Case(example.problem(), model)).modelCode();
  }
}

package dev.cairn.dse.internal.space;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.live.SearchInput;
import dev.cairn.dse.internal.live.StandingModel;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Outcome;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.rule.ActionException;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;

/** Spaces that have followed random edits and random plans, against new ones. */
class StandingSpacesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 40);
  private static final int[] RULES = {0, 1, 2, 3};

  /** A new copy has a proxy there, which a step does not treat as it does the object. */
  private static final Pattern TWO_WAY_LINK_OUT =
      Pattern.compile("\\.(keeper|wards|hunts|huntedBy|deputy|chief|mate|post|guards) set .*#-1");

  @Test
  void theyHaveTheSameStepsAndTheirPlansDoTheSame() {
    assertThat(IntStream.range(0, SEEDS).map(StandingSpacesTest::follow).sum())
        .as("steps applied")
        .isGreaterThan(5 * SEEDS);
  }

  private static int follow(int seed) {
    Random random = new Random(seed);
    String text =
        RandomActionsTest.problem(random).replaceAll("(?m)^for .*$", "")
            + (seed % 3 == 0 ? "interchangeable Animal;" : "");
    Problem problem = Problem.loader().metamodels(Zoo.PACKAGE).parse(text);
    ResourceSet set = Zoo.randomModel(random, 12);
    RandomEdits edits = new RandomEdits(set, random).keepResources();
    StandingModel standing = StandingModel.open(problem.internal(), set, NetworkOptions.DEFAULT);
    int applied = 0;
    for (int round = 0; round < 15; round++) {
      IntStream.range(0, random.nextInt(3)).forEach(i -> edits.edit());
      // Facts do not say that a child is a root too, so its parent would take it along.
      set.getResources()
          .forEach(file -> file.getContents().removeIf(root -> root.eContainer() != null));
      String place = "seed " + seed + ", round " + round + "\n" + text;
      String before = dump(set);
      Plan plan =
          standing.search(
              NetworkOptions.DEFAULT,
              (definition, input) -> {
                Outcome outcome = walk(definition, input, set, random, place);
                return Plan.internalOf(problem, outcome, input.originOf(outcome.steps()));
              });
      assertThat(dump(set)).as(place).isEqualTo(before);
      Plan byNames = problem.replay(plan.steps(), set);
      assertThat(plan.toString()).as(place).isEqualTo(byNames.toString());
      String expected = dump(byNames.applyToCopy(set).get(0).getResourceSet());
      Command command = plan.toCommand(set);
      command.execute();
      if (!TWO_WAY_LINK_OUT.matcher(before).find()) {
        // An object that a step takes out and puts back keeps its xmi:id here.
        assertThat(dump(set).replaceAll(" id .*", ""))
            .as(place)
            .isEqualTo(expected.replaceAll(" id .*", ""));
      }
      if (random.nextInt(4) > 0) {
        command.undo();
        assertThat(dump(set)).as(place).isEqualTo(before);
      }
      applied += plan.length();
    }
    standing.close();
    assertThat(ZooModels.objects(set)).allMatch(object -> object.eAdapters().isEmpty());
    return applied;
  }

  private static Outcome walk(
      ProblemDefinition problem, SearchInput input, ResourceSet set, Random random, String place) {
    Space search = input.forSearch(problem, NetworkOptions.DEFAULT, false);
    Space fresh = Spaces.forSearch(problem, set);
    assertThat(matchesOf(search)).as(place).containsExactlyInAnyOrderElementsOf(matchesOf(fresh));
    assertThat(distinctSteps(search)).as(place).hasSameSizeAs(distinctSteps(fresh));
    Replayer replayer = new Replayer(input.forReplay(problem));
    for (int step = 0; step < 3; step++) {
      List<Activation> steps = distinctSteps(search);
      if (!steps.isEmpty() && fires(search, steps.get(random.nextInt(steps.size())))) {
        replayer.take(search.history().get(search.history().size() - 1));
      }
    }
    Outcome outcome = replayer.finish();
    Space replay = input.forReplay(problem);
    search.history().forEach(replay::refire);
    assertThat(replay.code()).as(place).isEqualTo(search.code());
    return outcome;
  }

  private static boolean fires(Space space, Activation step) {
    try {
      space.fire(step);
      return true;
    } catch (ActionException cycleOrStray) {
      return false;
    }
  }

  private static List<Activation> distinctSteps(Space space) {
    List<Activation> steps = new ArrayList<>();
    space.choices().collect(RULES, steps);
    return steps;
  }

  private static List<String> matchesOf(Space space) {
    List<Activation> all = new ArrayList<>();
    IntStream.of(RULES).forEach(rule -> space.matches(rule).collect(all));
    return all.stream().map(space::describe).toList();
  }

  private static String dump(ResourceSet set) {
    return ZooModels.dump(ZooModels.objects(set));
  }
}

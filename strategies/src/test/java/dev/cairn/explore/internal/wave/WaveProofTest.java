package dev.cairn.explore.internal.wave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.internal.wave.StepEffect;
import dev.cairn.dse.internal.wave.WaveProof;
import dev.cairn.dse.rule.ActionException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Compares the proof with firing the steps in every order. */
class WaveProofTest {
  private static final int PROBLEMS = Integer.getInteger("problems", 60);

  @Test
  void keepsOnlyStepsThatWorkInEveryOrderAndRefutesOnlyThoseThatDoNot() {
    int largeWaves = 0;
    int refutations = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(seed);
      Space space = Depots.spaceOf(Depots.random(random, ""));
      WaveProof proof = new WaveProof(space, WaveProof.CASES_TO_PLAN);
      for (int round = 0; round < 8; round++) {
        List<Activation> steps = someEnabled(space, random);
        List<StepEffect> effects = steps.stream().map(proof::effectOf).toList();
        List<Activation> wave =
            proof.sift(effects, () -> false).stream().mapToObj(steps::get).toList();
        String where = "seed " + seed + ": " + steps.stream().map(space::describe).toList();
        assertThat(isWave(space, wave)).as("%s keeps %s", where, wave).isTrue();
        largeWaves += wave.size() > 2 ? 1 : 0;
        String reason =
            proof
                .firstHazard(effects)
                .map(hazard -> hazard.reason().apply(String::valueOf))
                .orElse("");
        if (reason.startsWith("if ")) {
          assertThat(isWave(space, steps)).as("%s: %s", where, reason).isFalse();
          refutations++;
        }
        wave.stream().limit(2).forEach(space::fire);
      }
    }
    assertThat(largeWaves).isGreaterThan(PROBLEMS);
    assertThat(refutations).isGreaterThan(PROBLEMS / 3);
  }

  private static List<Activation> someEnabled(Space space, Random random) {
    List<Activation> steps = new ArrayList<>();
    for (int left = 2 + random.nextInt(4); left > 0; left--) {
      List<Activation> enabled = new ArrayList<>();
      space.matches(random.nextInt(space.problem().rules().size())).collect(enabled);
      Activation step = enabled.isEmpty() ? null : enabled.get(random.nextInt(enabled.size()));
      if (step != null && fires(space, step)) {
        space.undo();
        steps.add(step);
      }
    }
    return steps;
  }

  private static boolean isWave(Space space, List<Activation> steps) {
    Set<StateCode> ends = new HashSet<>();
    return worksInEveryOrder(space, steps, ends) && ends.size() == 1;
  }

  private static boolean worksInEveryOrder(
      Space space, List<Activation> left, Set<StateCode> ends) {
    boolean works = space.judge().brokenConstraints().isEmpty();
    if (left.isEmpty()) {
      ends.add(space.modelCode());
    }
    for (int i = 0; i < left.size() && works; i++) {
      List<Activation> rest = new ArrayList<>(left);
      Activation step = rest.remove(i);
      if (!space.isEnabled(step) || !fires(space, step)) {
        return false;
      }
      works = worksInEveryOrder(space, rest, ends);
      space.undo();
    }
    return works;
  }

  private static boolean fires(Space space, Activation step) {
    try {
      space.fire(step);
      return true;
    } catch (ActionException failure) {
      return false;
    }
  }
}

package dev.cairn.explore.internal.guidance;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Population;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.ground.RelaxedTask;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks some steps of a state, such that a cheapest plan from there can be reordered to start with
 * one of them: Valmari's strong stubborn sets. It starts from the steps that an unmet goal needs,
 * and adds all that interfere with an enabled one, and what could enable a disabled one.
 */
final class StubbornSets {
  /** Interference takes a bit for each pair of steps. */
  private static final int MOST_STEPS = 4_000;

  // It is given up if it has pruned less than this share after so many states.
  private static final int STATES_ON_TRIAL = 300;
  private static final double LEAST_SHARE_PRUNED = 0.15;

  private final Space space;
  private final RelaxedTask task;
  private final Interference interference;
  private final LongConsumer work;
  private final List<IntList> operatorsOfStep;
  private final @Nullable BitSet[] enablers;
  private final int[] waiting;
  private final IntArrayList atoms = new IntArrayList();
  private final BitSet holding = new BitSet();
  private final BitSet sought = new BitSet();
  private final BitSet chosen = new BitSet();
  private final BitSet unseen = new BitSet();
  private long states;
  private long offered;
  private long pruned;

  private StubbornSets(Space space, RelaxedTask task, LongConsumer work) {
    this.space = space;
    this.task = task;
    this.work = work;
    interference = new Interference(space, task.steps());
    enablers = new BitSet[task.steps().size()];
    waiting = new int[task.operators()];
    operatorsOfStep = Stream.<IntList>generate(IntArrayList::new).limit(enablers.length).toList();
    IntStream.range(0, task.operators())
        .filter(operator -> task.stepOf(operator) != RelaxedTask.NO_STEP)
        .forEach(operator -> operatorsOfStep.get(task.stepOf(operator)).add(operator));
  }

  /**
   * Returns nothing where a reordered plan might not do: for several plans or objectives, and where
   * a step stands for others, as among interchangeable objects.
   */
  static Optional<StubbornSets> of(Run run, RelaxedTask task) {
    Space space = run.space();
    ProblemDefinition problem = space.problem();
    Population population = space.analysis().population();
    boolean applies =
        run.settings().solutions() == 1
            && problem.objectives().isEmpty()
            && problem.renames()
            && task.steps().size() <= MOST_STEPS
            && task.steps().areConcrete()
            && problem.rules().stream()
                .allMatch(
                    rule ->
                        rule.effect() instanceof Effect.Declared
                            && rule.precondition().columnTypes().stream()
                                .noneMatch(population::mayBeRenamed));
    return applies
        ? Optional.of(new StubbornSets(space, task, Relaxations.meter(run)))
        : Optional.empty();
  }

  /**
   * Returns the test of which steps to try from the present state. It holds until the next call.
   */
  Predicate<Activation> choose() {
    boolean isGivenUp = states >= STATES_ON_TRIAL && pruned < LEAST_SHARE_PRUNED * offered;
    if (isGivenUp || !task.readState(atoms)) {
      return step -> true;
    }
    states++;
    derive();
    if (holding.get(task.goal())) {
      return step -> true;
    }
    sought.clear();
    chosen.clear();
    unseen.clear();
    seek(task.goal());
    BitSet seen = new BitSet();
    for (int step = chosen.nextSetBit(0); step >= 0; step = unseen.nextSetBit(0)) {
      seen.set(step);
      if (space.isEnabled(task.steps().get(step))) {
        chosen.or(interference.rivalsOf(step));
      } else {
        seekEnablers(step);
      }
      unseen.or(chosen);
      unseen.andNot(seen);
    }
    work.accept(task.operators() + 20L * seen.cardinality());
    return this::admits;
  }

  private boolean admits(Activation activation) {
    int step = task.steps().numberOf(activation);
    boolean admits = step == RelaxedTask.NO_STEP || chosen.get(step);
    offered++;
    pruned += admits ? 0 : 1;
    return admits;
  }

  /** Finds the atoms that hold with no step. */
  private void derive() {
    Arrays.fill(waiting, 0);
    holding.clear();
    while (!atoms.isEmpty()) {
      int atom = atoms.popInt();
      if (!holding.get(atom)) {
        holding.set(atom);
        for (int operator : task.usersOf(atom)) {
          if (task.stepOf(operator) == RelaxedTask.NO_STEP
              && ++waiting[operator] == task.conditionsOf(operator).length) {
            atoms.addElements(atoms.size(), task.effectsOf(operator));
          }
        }
      }
    }
  }

  /** Chooses steps of which one must come before the atom holds. */
  private void seek(int missing) {
    atoms.add(missing);
    while (!atoms.isEmpty()) {
      int atom = atoms.popInt();
      if (!sought.get(atom)) {
        sought.set(atom);
        for (int operator : task.achieversOf(atom)) {
          if (task.stepOf(operator) == RelaxedTask.NO_STEP) {
            atoms.add(missingConditionOf(operator));
          } else {
            chosen.set(task.stepOf(operator));
          }
        }
      }
    }
  }

  /**
   * Prefers one that is sought already, which adds nothing. Gives {@link RelaxedTask#TRUE} if none
   * is missing.
   */
  private int missingConditionOf(int operator) {
    int missing = RelaxedTask.TRUE;
    for (int atom : task.conditionsOf(operator)) {
      if (!holding.get(atom) && (missing == RelaxedTask.TRUE || sought.get(atom))) {
        missing = atom;
      }
    }
    return missing;
  }

  private void seekEnablers(int step) {
    IntList operators = operatorsOfStep.get(step);
    if (task.hasAllOperatorsOf(step)
        && operators
            .intStream()
            .allMatch(operator -> missingConditionOf(operator) != RelaxedTask.TRUE)) {
      operators.forEach(operator -> seek(missingConditionOf(operator)));
      return;
    }
    BitSet known = enablers[step];
    if (known == null) {
      known = interference.enablersOf(step);
      enablers[step] = known;
    }
    chosen.or(known);
  }
}

package dev.cairn.dse.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.format.Waves;
import dev.cairn.dse.internal.model.Multiplicities;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.internal.space.Witnesses;
import dev.cairn.dse.internal.wave.Durations;
import dev.cairn.dse.internal.workspace.EmfWorkspace;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.index.FactStore;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * Takes steps in a space, one at a time, and throws a {@link PlanException} at the first that
 * fails.
 */
public final class Replayer {
  private final Space space;
  private final List<Step> steps = new ArrayList<>();
  private int taken;
  private final DoubleArrayList costs = DoubleArrayList.of(0);
  private final IntArrayList created = new IntArrayList();
  private final BitSet touched = new BitSet();
  private final Multiplicities multiplicities = new Multiplicities();
  private @Nullable RuleDefinition firstBeyondExact;
  private final Durations delays;
  private int wave = Step.NO_WAVE;

  /** The expected time of each wave, by the number of steps before it. */
  private final TreeMap<Integer, Double> durations = new TreeMap<>();

  /** Each distinct step once, if steps are recorded without their changes. */
  private @Nullable Map<Step, Step> bareSteps;

  /** Checks that the space's present state keeps the constraints. */
  public Replayer(Space space) {
    this(space, 0);
  }

  /** Goes on with a plan of which so many steps have been taken. */
  Replayer(Space space, int taken) {
    this.taken = taken;
    this.space = space;
    delays = new Durations(space);
    requireConstraints(() -> "the model breaks");
  }

  /** Takes all steps on the given EMF objects, which must be a copy made for this. */
  public static Outcome replay(
      ProblemDefinition problem, List<Step> steps, Notifier copy, NetworkOptions options) {
    Replayer replayer = new Replayer(Spaces.editing(problem, copy, options));
    if (Waves.areIn(steps)) {
      new WaveCheck(replayer.space, replayer, steps).takeAll();
    } else {
      steps.forEach(replayer::take);
    }
    return replayer.finish();
  }

  /** From now on records steps without their changes, which take most of a plan's memory. */
  public void leaveOutChanges() {
    bareSteps = new HashMap<>();
  }

  /** Says that the next steps, which are all enabled now, are a wave. It is not checked. */
  public void beginWave(int number, List<Activation> members) {
    wave = number;
    if (Durations.areKnown(space.problem())) {
      durations.put(steps.size(), delays.of(members));
    }
  }

  /** Undoes all but the first so many steps, to go on with another plan that starts alike. */
  public void backTo(int length) {
    durations.tailMap(length).clear();
    int createdBefore = created.size();
    while (steps.size() > length) {
      space.undo();
      created.size(created.size() - steps.remove(steps.size() - 1).creates().size());
      costs.popDouble();
      taken--;
    }
    if (created.size() < createdBefore) {
      space.names().forgetCreated();
      created.forEach((int object) -> space.names().nameCreated(object));
    }
  }

  /** Throws unless the space's present state keeps the constraints. */
  public static void requireConstraints(Space space) {
    new Replayer(space);
  }

  /** Takes a step of a plan. */
  public Step take(Step step) {
    return take(new StepResolver(space, step, taken + 1).resolve());
  }

  /** Takes a step that a search found in another space of the same problem and model. */
  public Step take(Activation activation) {
    int number = taken + 1;
    RuleDefinition rule = space.problem().rules().get(activation.rule());
    if (!space.isEnabled(activation)) {
      throw new PlanException(
          number,
          "step "
              + number
              + " cannot be taken: rule '"
              + rule.name()
              + "' "
              + (space.hasUsesLeft(activation.rule())
                  ? "does not match"
                  : "may be used only " + rule.limit() + " times"));
    }
    Map<String, Object> arguments = space.arguments(activation);
    double cost = costs.topDouble() + space.cost(activation);
    if (cost >= Costs.INEXACT && costs.topDouble() < Costs.INEXACT) {
      firstBeyondExact = rule;
    }
    space.fire(activation);
    costs.add(cost);
    StepChanges effect = new StepChanges(space);
    created.addAll(effect.createdIds());
    effect.forEachTouched(touched::set);
    Step step =
        bareSteps == null
            ? new Step(rule.name(), arguments, effect.createdNames(), effect.changes(), wave)
            : bareSteps.computeIfAbsent(
                new Step(rule.name(), arguments, effect.createdNames(), List.of(), wave),
                same -> same);
    steps.add(step);
    taken++;
    requireConstraints(() -> "step " + number + ", " + step + ", breaks");
    return step;
  }

  /** Checks that the goals are met, and returns the plan. */
  public Outcome finish() {
    List<Formula> unmet = space.judge().unmetGoals();
    if (!unmet.isEmpty()) {
      throw new PlanException(
          taken,
          "the plan ends after " + taken + " steps without meeting goal " + summary(unmet, "goal"));
    }
    double cost = costs.topDouble();
    if (!Costs.areExactUpTo(cost, space.problem().rules())) {
      RuleDefinition rule = requireNonNull(firstBeyondExact);
      throw new InputException(
          rule.position(),
          "with a step of rule '"
              + rule.name()
              + "', the cost of the plan reaches "
              + (long) Costs.INEXACT
              + ", from where costs cannot be added exactly; use a larger unit");
    }
    List<String> warnings = new ArrayList<>(space.network().warnings());
    warnings.addAll(breaches());
    boolean isTimed = !durations.containsValue(Double.NaN);
    if (!isTimed) {
      warnings.add(
          "the plan has no expected duration, since a delay has invalid arguments; 'cairn simulate' says which");
    }
    return new Outcome(
        List.copyOf(steps),
        cost,
        space.judge().exactObjectives(cost),
        List.copyOf(warnings),
        isTimed ? List.copyOf(durations.values()) : List.of());
  }

  private List<String> breaches() {
    FactStore store = space.workspace().store();
    if (!(space.workspace() instanceof EmfWorkspace)) {
      return List.of();
    }
    List<Multiplicities.Breach> breaches =
        touched.stream()
            .filter(id -> store.classOf(id) != null)
            .mapToObj(id -> multiplicities.of(store.ids().object(id)))
            .flatMap(List::stream)
            .toList();
    return Multiplicities.summary(
            breaches, object -> space.names().plain(store.ids().find(object)).toString())
        .stream()
        .map(
            line ->
                "the result breaks " + line + "; to keep to the bounds, declare 'multiplicities;'")
        .toList();
  }

  private void requireConstraints(Supplier<String> culprit) {
    List<Formula> broken = space.judge().brokenConstraints();
    if (!broken.isEmpty()) {
      throw new PlanException(
          taken, culprit.get() + " constraint " + summary(broken, "constraint"));
    }
  }

  private String summary(List<Formula> formulas, String kind) {
    return formulas.stream()
        .map(formula -> Witnesses.summary(formula, space))
        .collect(Collectors.joining("; and " + kind + " "));
  }
}

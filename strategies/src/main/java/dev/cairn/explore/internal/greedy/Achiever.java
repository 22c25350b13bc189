package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.estimate.GoalDistance;
import dev.cairn.explore.internal.estimate.Guide;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.explore.internal.need.Change;
import dev.cairn.explore.internal.need.Need;
import dev.cairn.explore.internal.need.NeedGraph;
import dev.cairn.explore.internal.need.Regression;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.explore.internal.run.Rules;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Meets one need at a time: first what its step needs, depth first, and then the step. */
final class Achiever {
  private static final int STEPS_TRIED = 32;
  private static final int STEPS_PREPARED = 8;
  private static final int STEPS_UNBLOCKED = 4;
  private static final int DEEPEST = 200;
  private static final int DEEPEST_PREPARATION = 3;
  private static final int REMEDIES_PER_NEED = 2_000;

  private final Descent descent;
  private final Space space;
  private final Regression regression;
  private final Candidates candidates;
  private final Guide goals;
  private final @Nullable Unblocker unblocker;

  /** The bins that moves must keep out of, since they are being emptied. */
  private final LongSet avoided;

  private final Set<Need> underWay = new HashSet<>();
  private int remediesLeft;

  /** A thorough one also makes way for steps that constraints block. */
  Achiever(Descent descent, LongSet avoided, boolean isThorough) {
    this.descent = descent;
    this.avoided = avoided;
    space = descent.space();
    regression = Regression.of(space);
    candidates = new Candidates(descent);
    goals = GoalDistance.toGoals(space);
    unblocker = isThorough ? new Unblocker(descent) : null;
  }

  /** Tells whether the need is met, with the goals no further away; if not, nothing has changed. */
  boolean achieve(NeedGraph.Task task) {
    if (!regression.isOpen(task.need())) {
      return true;
    }
    double before = goals.remoteness();
    boolean isOfDegree = task.need().changes().stream().anyMatch(Change::isOfDegree);
    remediesLeft = REMEDIES_PER_NEED + space.inputObjects();
    return achieve(
        task, () -> isOfDegree ? goals.remoteness() < before : goals.remoteness() <= before, 0);
  }

  private boolean achieve(NeedGraph.Task task, BooleanSupplier isGood, int preparations) {
    Need need = task.need();
    if (!regression.isOpen(need)) {
      return true;
    } else if (underWay.size() == DEEPEST || !underWay.add(need)) {
      return false;
    }
    int start = descent.depth();
    BooleanSupplier succeeds = () -> !regression.isOpen(need) && isGood.getAsBoolean();
    boolean isMet = false;
    for (NeedGraph.Option option : ranked(task)) {
      isMet =
          option.prerequisites().stream()
                  .allMatch(first -> achieve(first, () -> true, preparations))
              && take(option.remedy(), need, succeeds, preparations);
      if (isMet) {
        break;
      }
      descent.backTo(start);
    }
    underWay.remove(need);
    return isMet;
  }

  private List<NeedGraph.Option> ranked(NeedGraph.Task task) {
    List<NeedGraph.Option> options = task.possibleOptions();
    return options.size() < 2
        ? options
        : candidates.some(options, options.size()).stream()
            .sorted(
                Comparator.comparingInt(NeedGraph.Option::level)
                    .thenComparingDouble(option -> Rules.leastCost(ruleOf(option)))
                    .thenComparingInt(option -> ruleOf(option).priority()))
            .toList();
  }

  private RuleDefinition ruleOf(NeedGraph.Option option) {
    return space.problem().rules().get(option.remedy().rule());
  }

  private boolean take(Remedy general, Need need, BooleanSupplier succeeds, int preparations) {
    if (succeeds.getAsBoolean()) {
      return true;
    }
    List<Remedy> remedies =
        general.boundParameters().isEmpty()
            ? candidates.remediesFor(need).stream()
                .filter(remedy -> remedy.rule() == general.rule())
                .toList()
            : List.of(general);
    List<Activation> blocked = new ArrayList<>();
    for (Remedy remedy : remedies) {
      if (remediesLeft-- > 0 && takeAny(remedy, need, succeeds, blocked)) {
        return true;
      }
    }
    Unblocker thorough = unblocker;
    return (thorough != null
            && blocked.stream()
                .limit(STEPS_UNBLOCKED)
                .anyMatch(step -> thorough.unblock(step, succeeds)))
        || (preparations < DEEPEST_PREPARATION
            && !general.boundParameters().isEmpty()
            && prepareAny(general, need, succeeds, preparations));
  }

  private boolean takeAny(
      Remedy remedy, Need need, BooleanSupplier succeeds, List<Activation> blocked) {
    List<Activation> steps =
        new ArrayList<>(candidates.stepsOf(remedy, need.objects(), STEPS_TRIED));
    steps.removeIf(step -> !avoided.isEmpty() && entersAvoided(step.arguments(), remedy));
    steps.sort(Comparator.comparingDouble(space::cost));
    for (int i = 0; i < steps.size() && descent.mayStep(); i++) {
      descent.fire(steps.get(i));
      if (succeeds.getAsBoolean()) {
        if (descent.keepsConstraints(steps.get(i))) {
          descent.accept();
          return true;
        }
        blocked.add(steps.get(i));
      }
      descent.undo();
    }
    return false;
  }

  private boolean entersAvoided(long[] arguments, Remedy remedy) {
    return Restrictions.allOf(space).stream()
        .flatMap(each -> each.placement().moveOf(remedy.rule()).stream())
        .anyMatch(move -> avoided.contains(arguments[move.bin()]));
  }

  /** Chooses the free arguments first, and then meets what that very step needs. */
  private boolean prepareAny(Remedy remedy, Need need, BooleanSupplier succeeds, int preparations) {
    int start = descent.depth();
    List<Map.Entry<Remedy, List<Need>>> steps = new ArrayList<>();
    for (Remedy step :
        remediesLeft-- > 0 ? candidates.futureStepsOf(remedy, STEPS_TRIED) : List.<Remedy>of()) {
      regression
          .preparationFor(step)
          .filter(
              needs ->
                  !needs.isEmpty()
                      && !needs.contains(need)
                      && !entersAvoided(step.arguments(), remedy))
          .ifPresent(needs -> steps.add(Map.entry(step, needs)));
    }
    steps.sort(Comparator.comparingInt(step -> step.getValue().size()));
    for (Map.Entry<Remedy, List<Need>> step :
        steps.subList(0, Math.min(steps.size(), STEPS_PREPARED))) {
      NeedGraph graph = NeedGraph.of(step.getValue().stream(), space, descent::mayStep);
      if (step.getValue().stream()
              .allMatch(first -> achieve(graph.taskOf(first), () -> true, preparations + 1))
          && takeAny(step.getKey(), need, succeeds, new ArrayList<>())) {
        return true;
      }
      descent.backTo(start);
    }
    return false;
  }
}

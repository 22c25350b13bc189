package dev.cairn.explore.internal.run;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.live.SearchInput;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.internal.replay.Outcome;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Trace;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replays solutions on a fresh copy of the model, so that no plan is reported on a search's word.
 */
public final class Confirmation {
  /** However late it is, many short plans are confirmed in this time. */
  private static final Duration LEAST_TIME = Duration.ofMillis(200);

  private final Problem problem;
  private final ProblemDefinition definition;
  private final SearchInput input;
  private final IdleRules idleRules;
  private final List<String> losses = new ArrayList<>();
  private @Nullable Grouping grouping;

  public Confirmation(Problem problem, ProblemDefinition definition, SearchInput input) {
    this.problem = problem;
    this.definition = definition;
    this.input = input;
    idleRules = new IdleRules(definition);
  }

  /** From now on, gives plans waves, for as long as the time lasts. */
  public void groupInWaves(Settings settings, Deadline deadline) {
    grouping = new Grouping(definition, settings, deadline);
  }

  /** Returns the plan of one solution. */
  public Plan of(Solution solution) {
    Outcome outcome = new Copy(false, new ArrayList<>()).confirm(solution, true);
    return Plan.internalOf(problem, outcome, input.originOf(outcome.steps()));
  }

  /**
   * Returns the plans of a run's solutions, best first, from one copy. The best is always among
   * them; the others are for as long as the time and the heap last.
   *
   * @param known has the plans that are confirmed already
   */
  List<Plan> ofAll(Run run, Map<Solution, Plan> known) {
    idleRules.takeOver(run.diagnosis());
    List<Solution> solutions = run.incumbents().all();
    if (solutions.isEmpty() || (!known.isEmpty() && known.keySet().containsAll(solutions))) {
      return solutions.stream().map(solution -> requireNonNull(known.get(solution))).toList();
    }
    List<Outcome> outcomes = new ArrayList<>();
    List<Step> replayed = new ArrayList<>();
    String shortage = "time";
    try {
      confirmInTurn(
          solutions,
          grouping == null ? run.budget().deadline() : grouping.deadline(),
          outcomes,
          replayed);
    } catch (OutOfMemoryError full) {
      input.noteFullHeap();
      shortage = "memory";
      if (outcomes.isEmpty()) {
        replayed.clear();
        outcomes.add(withoutChanges(run, replayed));
      }
    }
    if (outcomes.size() < solutions.size()) {
      losses.add(
          "only the first "
              + outcomes.size()
              + " of "
              + solutions.size()
              + " plans are reported, since the "
              + shortage
              + " ran out while they were replayed");
    }
    Origin origin = input.originOf(replayed);
    return IntStream.range(0, outcomes.size())
        .mapToObj(
            i -> {
              Plan delivered = known.isEmpty() ? null : known.get(solutions.get(i));
              return delivered == null
                  ? Plan.internalOf(problem, outcomes.get(i), origin)
                  : delivered;
            })
        .toList();
  }

  /** Returns what was left out, and the rules that never matched. */
  public List<String> warnings() {
    return Stream.of(
            losses,
            grouping == null ? List.<String>of() : grouping.warnings(),
            idleRules.warnings())
        .flatMap(List::stream)
        .toList();
  }

  private void confirmInTurn(
      List<Solution> solutions, Deadline deadline, List<Outcome> into, List<Step> replayed) {
    Copy copy = new Copy(solutions.size() > 1, replayed);
    into.add(copy.confirm(solutions.get(0), true));
    Stoppable.run(
        deadline.ending(Overtime.CONFIRMING, LEAST_TIME),
        () -> {
          for (Solution solution : solutions.subList(1, solutions.size())) {
            Stoppable.poll();
            into.add(copy.confirm(solution, false));
          }
        });
  }

  private Outcome withoutChanges(Run run, List<Step> replayed) {
    Solution best = run.incumbents().all().get(0);
    try {
      Copy copy = new Copy(false, replayed);
      copy.replayer.leaveOutChanges();
      Outcome outcome = copy.confirm(best, true);
      losses.add(
          "the plan's steps do not list their changes, since the memory ran out; they replay as they are");
      return outcome;
    } catch (OutOfMemoryError stillFull) {
      throw new OutOfMemoryError(
          "the search ended as "
              + Texts.camelCase(run.status())
              + " with a plan of "
              + Texts.counted(best.steps().size(), "step")
              + " and cost "
              + Texts.number(best.cost())
              + ", which could not be replayed");
    }
  }

  /**
   * A copy of the model, which goes from one plan's end to the next by way of their common start.
   */
  private final class Copy {
    private final Space space = input.forReplay(definition);
    private final Replayer replayer = new Replayer(space);
    private final boolean goesBack;

    private final List<Step> replayed;
    private List<Activation> taken = List.of();

    /** Appends each step that it takes to the list. */
    Copy(boolean goesBack, List<Step> replayed) {
      this.replayed = replayed;
      this.goesBack = goesBack || input.reusesSpaces() || grouping != null;
    }

    Outcome confirm(Solution solution, boolean looksAtRules) {
      try {
        Outcome outcome = replay(solution.steps(), looksAtRules);
        if (!space.modelCode().equals(solution.end())) {
          throw new PlanException(solution.steps().size(), "it ends in another state");
        }
        if (grouping != null) {
          taken = List.of();
          outcome = grouping.replay(solution.steps(), space, replayer);
          replayed.addAll(outcome.steps());
        }
        return outcome;
      } catch (PlanException failure) {
        throw new SelfCheckException(
            "a plan that the search found fails on a fresh copy of the model: "
                + failure.getMessage()
                + ". Java actions and methods must depend on the model alone; the self-check finds the one at fault");
      }
    }

    private Outcome replay(List<Activation> steps, boolean looksAtRules) {
      int common = Trace.commonStart(taken, steps);
      replayer.backTo(common);
      taken = steps;
      for (Activation step : Trace.stepsFrom(steps, common)) {
        if (looksAtRules) {
          idleRules.lookAt(space);
        }
        idleRules.matched(step.rule());
        replayed.add(replayer.take(step));
        if (!goesBack) {
          space.forget();
        }
      }
      if (looksAtRules) {
        idleRules.lookAt(space);
      }
      return replayer.finish();
    }
  }
}

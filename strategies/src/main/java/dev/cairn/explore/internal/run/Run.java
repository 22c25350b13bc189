package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.result.Improvement;
import dev.cairn.explore.result.Progress;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.diagnostic.Position;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One search of one space. Its status follows from what searches offer to it and prove. */
public final class Run {

  private final Supplier<Space> spaces;
  private final Space space;
  private final Settings settings;
  private final Budget budget;
  private final Incumbents incumbents;
  private final Diagnosis diagnosis;
  private final History history = new History();
  private @Nullable Traversal traversal;
  private final Set<String> workersWarnings = new LinkedHashSet<>();
  private String strategy;
  private long states;
  private long firings;
  private double provedBound;

  /** The part of that which does not rest on any two states being equal. */
  private double boundForInput;

  private @Nullable Position workersSampledLoop;
  private boolean cutByDepth;
  private boolean isExhaustedToDepth;

  public Run(
      Supplier<Space> spaces, Settings settings, String strategy, Consumer<Solution> onSolution) {
    this(spaces.get(), spaces, settings, strategy, onSolution);
  }

  /** Takes its own space, and a source of more for its workers. */
  public Run(
      Space space,
      Supplier<Space> spaces,
      Settings settings,
      String strategy,
      Consumer<Solution> onSolution) {
    this.strategy = strategy;
    this.spaces = spaces;
    this.space = space;
    diagnosis = new Diagnosis(space);
    this.settings = settings;
    budget = new Budget(settings, () -> settings.progress().accept(progress()));
    incumbents =
        new Incumbents(
            space.problem().objectives(),
            settings.solutions(),
            onSolution.andThen(solution -> noteBest()));
  }

  /** Runs a search. A full heap ends it like any other limit. */
  public void perform(Search search) {
    try {
      budget.guard(
          () -> {
            if (space.judge().brokenConstraint() == Judge.NONE_BROKEN) {
              search.run(this);
            } else {
              prove(Double.POSITIVE_INFINITY);
            }
          });
    } catch (OutOfMemoryError full) {
      budget.stop(StopReason.MEMORY);
    } finally {
      dropTraversal();
    }
  }

  /** Returns a run of the same problem and model in a space of its own, for a worker. */
  public Run fork(Settings own, Consumer<Solution> onSolution) {
    return new Run(spaces, own, strategy, onSolution);
  }

  /** Hands over what this run has proved and seen, as a worker does at its end. */
  public Findings findings() {
    return new Findings(
        provedBound, cutByDepth, sampledLoop().orElse(null), diagnosis.drain(), warnings());
  }

  /** Takes over what a worker has proved and seen. Its solutions must have been offered. */
  public void absorb(Findings worker) {
    prove(worker.provedBound());
    cutByDepth |= worker.cutByDepth();
    workersSampledLoop = workersSampledLoop == null ? worker.sampledLoop() : workersSampledLoop;
    diagnosis.absorb(worker.notes());
    workersWarnings.addAll(worker.warnings());
  }

  /** Returns the warnings of its own space and of the workers' spaces. */
  public List<String> warnings() {
    return Stream.concat(space.warnings().stream(), workersWarnings.stream()).distinct().toList();
  }

  /**
   * Returns a loop of which only some orders were tried, or a Java function that may read the order
   * of lists. Nothing that a search saw is then a proof.
   */
  public Optional<Position> sampledLoop() {
    return space.doubt().or(() -> Optional.ofNullable(workersSampledLoop));
  }

  /** Says why a sampled loop allows no claim, and what to do. */
  public String describeSample(Position loop) {
    if (space.problem().orderReader().equals(Optional.of(loop))) {
      return "the function of "
          + loop
          + " may read the order of lists, which the search did not tell apart; if it does not, say so with ProblemBuilder.ignoreListOrder()";
    }
    return "the loop at "
        + loop
        + " meets created or interchangeable objects in more orders than can be tried, and its result may depend on them; loop over a pattern whose first parameter orders the rows";
  }

  public String strategy() {
    return strategy;
  }

  /** Says which strategy the result is to name. */
  public void nameStrategy(String name) {
    strategy = name;
  }

  public Space space() {
    return space;
  }

  public Settings settings() {
    return settings;
  }

  public Budget budget() {
    return budget;
  }

  public Incumbents incumbents() {
    return incumbents;
  }

  public Diagnosis diagnosis() {
    return diagnosis;
  }

  /**
   * Judges the space's present state, which keeps the constraints and has its history as its plan.
   */
  public void consider(double cost) {
    incumbents.consider(space, cost);
    if (incumbents.all().isEmpty()) {
      diagnosis.reached();
    }
  }

  /** Goes back to the input model, and frees what the latest search remembered. */
  public void rewind() {
    dropTraversal();
    while (!space.history().isEmpty()) {
      space.undo();
    }
  }

  /** Goes back to the input model and starts a traversal, whose work counts for this run. */
  public Traversal traverse(Traversal.Reopening reopening) {
    rewind();
    // An earlier search has counted the input already.
    states = Math.max(0, states - 1);
    traversal = new Traversal(space, reopening);
    traversal.onBlocked(diagnosis);
    return traversal;
  }

  /** Tells whether the step leads somewhere, and the run may keep its state. */
  public boolean admits(Traversal.Step step) {
    return step.leadsSomewhere() && (!step.isFirstVisit() || budget.allowsStateAfter(states()));
  }

  /** Counts work that was done outside a traversal. */
  public void count(long moreStates, long moreFirings) {
    states += moreStates;
    firings += moreFirings;
  }

  public long states() {
    return states + (traversal == null ? 0 : traversal.states());
  }

  /** Records that every plan that is better than those offered costs at least this much. */
  public void prove(double bound) {
    provedBound = Math.max(provedBound, Costs.rounded(bound));
  }

  /** Records what the bound says of the space's present state, which must be the input model. */
  public void prove(Bound bound) {
    boundForInput = Math.max(boundForInput, Costs.rounded(bound.leastRemainingCost()));
    prove(boundForInput);
  }

  /**
   * Records that an exact search has seen all that the depth limit allows, and that was not all.
   */
  public void noteDepthCut() {
    cutByDepth = true;
    isExhaustedToDepth = true;
  }

  /** Records that the depth limit stopped a walk, which has not seen all within it. */
  public void noteWalkCut() {
    cutByDepth = true;
  }

  public @Nullable StopReason stoppedBy() {
    return budget.stoppedBy() == null && cutByDepth ? StopReason.MAX_DEPTH : budget.stoppedBy();
  }

  /** Tells whether it is proved that no further search can change the solutions. */
  public boolean isSettled() {
    return incumbents.costBound() <= provedBound;
  }

  /**
   * Tells whether an exact search has seen all that the depth limit allows, or the run is settled.
   */
  public boolean isFinished() {
    return isExhaustedToDepth || isSettled();
  }

  /**
   * Returns the least cost that a plan better than those offered can have, as far as that is
   * proved.
   */
  public double provedBound() {
    return sampledLoop().isPresent() ? boundForInput : provedBound;
  }

  /** Tells whether the status would be a claim, if all orders of the loops had been tried. */
  public boolean withholdsClaim() {
    return status() != statusAt(provedBound);
  }

  public Status status() {
    return statusAt(provedBound());
  }

  private Status statusAt(double bound) {
    boolean exhausted = bound == Double.POSITIVE_INFINITY;
    if (incumbents.all().isEmpty()) {
      return exhausted ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    boolean meetsBound =
        space.problem().objectives().isEmpty()
            && !Costs.isBelow(bound, incumbents.all().get(0).cost());
    return exhausted || meetsBound ? Status.OPTIMAL : Status.SOLVED;
  }

  public Statistics statistics() {
    return new Statistics(
        states(),
        firings + (traversal == null ? 0 : traversal.firings()),
        budget.elapsed(),
        bound());
  }

  private OptionalDouble bound() {
    double least = incumbents.all().isEmpty() ? provedBound() : incumbents.all().get(0).cost();
    return !space.problem().objectives().isEmpty() || least == Double.POSITIVE_INFINITY
        ? OptionalDouble.empty()
        : OptionalDouble.of(status() == Status.OPTIMAL ? least : Math.min(least, provedBound()));
  }

  public List<Improvement> history() {
    return history.entries();
  }

  private void noteBest() {
    if (settings.first()) {
      budget.fulfil();
    }
    history.note(new Improvement(budget.elapsed(), states(), bestValue().orElseThrow()));
  }

  private OptionalDouble bestValue() {
    List<Objective> objectives = space.problem().objectives();
    return incumbents.all().stream()
        .limit(1)
        .mapToDouble(
            solution ->
                objectives.isEmpty()
                    ? solution.cost()
                    : solution.scores()[0] * (objectives.get(0).maximize() ? -1 : 1) + 0.0)
        .findFirst();
  }

  private Progress progress() {
    return new Progress(
        statistics(), space.history().size(), incumbents.all().size(), bestValue(), strategy);
  }

  private void dropTraversal() {
    if (traversal != null) {
      count(traversal.states(), traversal.firings());
    }
    traversal = null;
  }
}

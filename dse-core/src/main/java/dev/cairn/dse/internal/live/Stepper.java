package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.internal.space.Witnesses;
import dev.cairn.dse.internal.workspace.EmfWorkspace;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/** Fires a problem's rules by priority on the EMF objects, and keeps no history. For one thread. */
public final class Stepper implements Firings {
  private static final int SPARE_VALUES = 50_000;

  private final ProblemDefinition problem;
  private final Notifier model;
  private final Supplier<Space> opener;
  private final BooleanSupplier stop;
  private final int[] byPriority;
  private final long[] uses;

  /** Where each rule last found a step, so that refused matches are not tried first every time. */
  private final long[] firstRanks;

  private final Set<String> earlierWarnings = new LinkedHashSet<>();
  private Space space;
  private long valueLimit = SPARE_VALUES;
  private long skipped;
  private boolean stopped;

  /** Once the test is true, no further match is tried. */
  public Stepper(
      ProblemDefinition problem, Notifier model, NetworkOptions options, BooleanSupplier stop) {
    this.problem = problem;
    this.model = model;
    this.stop = stop;
    opener = () -> Spaces.rewriting(problem, model, options);
    List<RuleDefinition> rules = problem.rules();
    byPriority =
        IntStream.range(0, rules.size())
            .boxed()
            .sorted(Comparator.comparingInt(rule -> rules.get(rule).priority()))
            .mapToInt(Integer::intValue)
            .toArray();
    uses = new long[rules.size()];
    firstRanks = new long[rules.size()];
    space = opener.get();
  }

  @Override
  public void begin() {
    workspace().acceptOutsideEdits();
    Domain.requireWriting(model, "A rule");
    Arrays.fill(uses, 0);
    Arrays.fill(firstRanks, 0);
  }

  @Override
  public @Nullable String fireNext() {
    renewIfWornOut();
    Activation step = findStep(this::fireIfValid);
    if (step == null) {
      return null;
    }
    space.forget();
    uses[step.rule()]++;
    return problem.rules().get(step.rule()).name();
  }

  @Override
  public boolean canFire() {
    return findStep(this::isValid) != null;
  }

  @Override
  public void close() {
    workspace().dispose();
  }

  /** Returns the constraints that do not hold now, each with its witnesses. */
  public List<String> brokenConstraints() {
    return space.judge().brokenConstraints().stream()
        .map(broken -> Witnesses.summary(broken, space))
        .toList();
  }

  /** Returns the steps of each rule since {@link #begin}. */
  public Map<String, Long> firings() {
    Map<String, Long> firings = new LinkedHashMap<>();
    for (int rule = 0; rule < uses.length; rule++) {
      firings.merge(problem.rules().get(rule).name(), uses[rule], Long::sum);
    }
    return Collections.unmodifiableMap(firings);
  }

  public long skipped() {
    return skipped;
  }

  /** Tells whether the search for a step was cut short. */
  public boolean wasStopped() {
    return stopped;
  }

  public List<String> warnings() {
    return Stream.concat(earlierWarnings.stream(), space.network().warnings().stream())
        .distinct()
        .toList();
  }

  private @Nullable Activation findStep(Predicate<Activation> attempt) {
    for (int rule : byPriority) {
      int limit = problem.rules().get(rule).limit();
      if (limit == RuleDefinition.UNLIMITED || uses[rule] < limit) {
        Activation step = findStep(rule, attempt);
        if (step != null || stopped) {
          return step;
        }
      }
    }
    return null;
  }

  private @Nullable Activation findStep(int rule, Predicate<Activation> attempt) {
    RuleMatches matches = space.matches(rule);
    long candidates = matches.countCandidates();
    for (long tried = 0; tried < candidates; tried++) {
      if (stop.getAsBoolean()) {
        stopped = true;
        return null;
      }
      long rank = (firstRanks[rule] + tried) % candidates;
      Activation activation = matches.candidate(rank);
      if (activation != null) {
        if (attempt.test(activation)) {
          firstRanks[rule] = rank;
          return activation;
        }
        // The state is as before, and so are the ranks once they are counted again.
        matches.countCandidates();
      }
    }
    return null;
  }

  private boolean fireIfValid(Activation activation) {
    space.fire(activation);
    boolean valid = false;
    try {
      valid = space.judge().brokenConstraint() == Judge.NONE_BROKEN;
      return valid;
    } finally {
      if (!valid) {
        space.undo();
        space.forget();
        skipped++;
      }
    }
  }

  private boolean isValid(Activation activation) {
    if (problem.constraints().isEmpty()) {
      return true;
    }
    boolean valid = fireIfValid(activation);
    if (valid) {
      space.undo();
    }
    return valid;
  }

  /** A store never drops an interned value, so a new one takes over once most may be garbage. */
  private void renewIfWornOut() {
    FactStore store = workspace().store();
    int interned = store.values().internedCount();
    if (interned <= valueLimit) {
      return;
    }
    allowValues(
        store.objectCount() + store.features().stream().mapToLong(FeatureFacts::size).sum());
    if (interned > valueLimit) {
      earlierWarnings.addAll(space.network().warnings());
      close();
      space = opener.get();
      space.network().refreshAll();
      allowValues(workspace().store().values().internedCount());
    }
  }

  private void allowValues(long needed) {
    valueLimit = Math.max(valueLimit, SPARE_VALUES + 2 * needed);
  }

  private EmfWorkspace workspace() {
    return (EmfWorkspace) space.workspace();
  }
}

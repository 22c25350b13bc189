package dev.cairn.explore.internal.guidance;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Shifts;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.guide.RuleDependencies;
import dev.cairn.explore.guide.Selection;
import dev.cairn.explore.guide.Situation;
import dev.cairn.explore.internal.estimate.Bound;
import dev.cairn.explore.internal.estimate.LandmarkCut;
import dev.cairn.explore.internal.ground.RelaxedTask;
import dev.cairn.explore.internal.guidance.net.Dependencies;
import dev.cairn.explore.internal.guidance.net.PetriNet;
import dev.cairn.explore.internal.run.Relaxations;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import dev.cairn.explore.internal.systematic.Advice;
import dev.cairn.explore.internal.systematic.BestFirst;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Guides a search by occurrence vectors, rule dependencies and the user's criteria. */
public final class NetGuide implements Advice {
  private final Space space;
  private final Criteria criteria;
  private final List<String> ruleNames;
  private final RuleDependencies dependencies;
  private final PetriNet net;
  private final OccurrenceVectors vectors;
  private final List<Integer> usefulRules;
  private final Bound landmarks;
  private final @Nullable StubbornSets stubbornSets;
  private final Run run;

  /** The run's space must be in the input model. */
  NetGuide(Run run, Criteria criteria, @Nullable RelaxedTask task) {
    this.criteria = criteria;
    this.run = run;
    landmarks =
        task == null ? Bound.NONE : new LandmarkCut(task, run.space(), Relaxations.meter(run));
    stubbornSets = task == null ? null : StubbornSets.of(run, task).orElse(null);
    space = run.space();
    ProblemDefinition problem = space.problem();
    ruleNames = problem.rules().stream().map(RuleDefinition::name).toList();
    Shifts shifts = space.analysis().shifts();
    dependencies = Dependencies.of(problem, shifts);
    net = new PetriNet(problem, shifts, space.network());
    vectors = new OccurrenceVectors(run, net);
    // A plan without its irrelevant steps is a plan too, and no worse; but it has another end
    // state, and its objects may have another order.
    boolean needsAll = run.settings().solutions() > 1 || !problem.renames();
    usefulRules =
        Arrays.stream(Rules.byPriority(problem))
            .filter(rule -> needsAll || dependencies.relevant().contains(ruleNames.get(rule)))
            .boxed()
            .toList();
  }

  /** Searches with all that it can derive. */
  public static Search search(Criteria criteria, Relaxations relaxations) {
    return run ->
        BestFirst.guidedBy(
            run, worker -> new NetGuide(worker, criteria, relaxations.of(worker).orElse(null)));
  }

  /** Searches without the relaxed task, which takes time to make. */
  public static void searchByCounts(Run run) {
    BestFirst.guidedBy(run, worker -> new NetGuide(worker, Criteria.NONE, null));
  }

  @Override
  public double leastRemainingCost() {
    double cheap = Math.max(vectors.current().bound(), Bound.declared(space).leastRemainingCost());
    double bound =
        cheap == Double.POSITIVE_INFINITY ? cheap : Math.max(cheap, landmarks.leastRemainingCost());
    if (bound > cheap && bound == Double.POSITIVE_INFINITY && space.history().isEmpty()) {
      run.diagnosis().refute(landmarks.reasons());
    }
    return bound;
  }

  @Override
  public Predicate<Activation> sufficientSteps() {
    return stubbornSets == null ? step -> true : stubbornSets.choose();
  }

  /** The user's ranks come first, then the rules that the vector uses, then the priorities. */
  @Override
  public int[] rules() {
    double[] ranks = new double[ruleNames.size()];
    Selection selection = criteria.selection();
    if (selection != null) {
      Situation situation = situation();
      usefulRules.forEach(rule -> ranks[rule] = selection.rank(situation, ruleNames.get(rule)));
    }
    LongList vector = vectors.current().vector();
    return usefulRules.stream()
        .sorted(
            Comparator.<Integer>comparingDouble(rule -> ranks[rule])
                .thenComparing(rule -> vector != null && vector.getLong(rule) == 0))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  @Override
  public boolean defers() {
    return criteria.cutOff() != null && criteria.cutOff().applies(situation());
  }

  private Situation situation() {
    long[] occurrences = new long[ruleNames.size()];
    space.history().forEach(step -> occurrences[step.rule()]++);
    long[] marking = net.marking();
    return new Situation(
        named(ruleNames, rule -> occurrences[rule]),
        Optional.ofNullable(vectors.current().vector())
            .map(vector -> named(ruleNames, vector::getLong)),
        named(net.placeNames(), place -> marking[place]),
        dependencies);
  }

  private static <T> Map<String, T> named(List<String> names, IntFunction<T> values) {
    Map<String, T> map = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      map.put(names.get(i), values.apply(i));
    }
    return Collections.unmodifiableMap(map);
  }
}

package dev.cairn.explore.internal.guidance.net;

import dev.cairn.dse.internal.analysis.Place;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.analysis.Shift;
import dev.cairn.dse.internal.analysis.Shifts;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.explore.guide.RuleDependencies;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds how rules bear on each other and on the goals, from what they read and what they shift. */
public final class Dependencies {
  private final ProblemDefinition problem;
  private final Shifts shifts;
  private final List<RuleDefinition> rules;
  private final List<Readings> preconditions;

  private Dependencies(ProblemDefinition problem, Shifts shifts) {
    this.problem = problem;
    this.shifts = shifts;
    rules = problem.rules();
    preconditions = rules.stream().map(rule -> Readings.of(rule.precondition())).toList();
  }

  public static RuleDependencies of(ProblemDefinition problem, Shifts shifts) {
    Dependencies analysis = new Dependencies(problem, shifts);
    return new RuleDependencies(
        analysis.relation(Readings::mayGainMatches),
        analysis.relation(Readings::mayLoseMatches),
        analysis.relevant());
  }

  private Map<String, Set<String>> relation(
      BiPredicate<Readings, Function<Place, Shift>> affected) {
    Map<String, Set<String>> relation = new LinkedHashMap<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      Function<Place, Shift> step = stepOf(rule);
      relation.put(
          rules.get(rule).name(), names(other -> affected.test(preconditions.get(other), step)));
    }
    return Collections.unmodifiableMap(relation);
  }

  private Set<String> relevant() {
    Readings watched = new Readings();
    Stream.of(
            problem.goals().stream(),
            problem.constraints().stream(),
            problem.objectives().stream().map(Objective::formula))
        .flatMap(formulas -> formulas)
        .forEach(formula -> watched.add(formula.expr()));
    BitSet relevant = new BitSet();
    int rule = 0;
    while (rule < rules.size()) {
      boolean matters =
          watched.mayGainMatches(stepOf(rule)) || watched.mayLoseMatches(stepOf(rule));
      if (matters) {
        relevant.set(rule);
        watched.add(rules.get(rule), problem.ignored());
      }
      // With more to watch, the rules passed over may matter too.
      rule = relevant.nextClearBit(matters ? 0 : rule + 1);
    }
    return names(relevant::get);
  }

  private Function<Place, Shift> stepOf(int rule) {
    return place -> shifts.shift(rule, place);
  }

  private Set<String> names(IntPredicate chosen) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(
            IntStream.range(0, rules.size())
                .filter(chosen)
                .mapToObj(rule -> rules.get(rule).name())
                .toList()));
  }
}

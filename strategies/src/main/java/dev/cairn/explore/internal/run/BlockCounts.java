package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Witnesses;
import dev.cairn.explore.result.Explanation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Counts how often each constraint blocks each rule, with the first few cases as examples. */
final class BlockCounts {
  private static final int MOST_EXAMPLES = 3;
  private static final int CASES_SEARCHED_FOR_EXAMPLES = 32;

  private final Space space;
  private final int constraints;
  private final long[] counts;
  private final Map<Integer, Map<Activation, String>> examples = new HashMap<>();

  BlockCounts(Space space) {
    this.space = space;
    constraints = space.problem().constraints().size();
    counts = new long[constraints * space.problem().rules().size()];
  }

  boolean wantsExample(Activation activation, int constraint) {
    return counts[activation.rule() * constraints + constraint] < CASES_SEARCHED_FOR_EXAMPLES;
  }

  /** If an example is wanted, the space must be in the state that the step led to. */
  void add(Activation activation, int constraint) {
    int pair = activation.rule() * constraints + constraint;
    if (counts[pair]++ < CASES_SEARCHED_FOR_EXAMPLES) {
      Map<Activation, String> known =
          examples.computeIfAbsent(pair, unused -> new LinkedHashMap<>());
      if (known.size() < MOST_EXAMPLES) {
        known.computeIfAbsent(activation, unused -> describe(activation, constraint));
      }
    }
  }

  /** Counts and examples, by pair of rule and constraint. */
  record Notes(long[] counts, Map<Integer, Map<Activation, String>> examples)
      implements Serializable {}

  /** Hands over what was counted, and starts again. */
  Notes drain() {
    Notes notes = new Notes(counts.clone(), new HashMap<>(examples));
    Arrays.fill(counts, 0);
    examples.clear();
    return notes;
  }

  void absorb(Notes other) {
    Arrays.setAll(counts, pair -> counts[pair] + other.counts()[pair]);
    other.examples().forEach(examples::putIfAbsent);
  }

  /** Raises these counts to those of one state, of whose steps the search may have tried fewer. */
  void include(BlockCounts part) {
    Arrays.setAll(counts, pair -> Math.max(counts[pair], part.counts[pair]));
    part.examples.forEach(examples::putIfAbsent);
  }

  /** Tells whether a step of the rule was blocked. */
  boolean names(int rule) {
    return Arrays.stream(counts, rule * constraints, (rule + 1) * constraints)
        .anyMatch(count -> count > 0);
  }

  List<Explanation.Block> mostFrequentFirst() {
    ProblemDefinition problem = space.problem();
    return IntStream.range(0, counts.length)
        .filter(pair -> counts[pair] > 0)
        .mapToObj(
            pair ->
                new Explanation.Block(
                    problem.constraints().get(pair % constraints).name(),
                    problem.rules().get(pair / constraints).name(),
                    counts[pair],
                    List.copyOf(examples.getOrDefault(pair, Map.of()).values())))
        .sorted(Comparator.comparingLong(Explanation.Block::count).reversed())
        .toList();
  }

  private String describe(Activation activation, int constraint) {
    List<String> elements = Witnesses.of(space.problem().constraints().get(constraint), space);
    return space.describe(activation)
        + (elements.isEmpty() ? "" : " gives " + String.join("; ", elements));
  }
}

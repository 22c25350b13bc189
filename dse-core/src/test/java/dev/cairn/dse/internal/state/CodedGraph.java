package dev.cairn.dse.internal.state;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.testing.Zoo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A graph of created objects with two kinds of link and a colour, and the coder that follows it.
 */
final class CodedGraph {
  /** Kinds 0 and 1 are links; kind 2 gives {@code from} the colour {@code to}. */
  record Fact(int kind, int from, int to) {}

  private static final List<String> FEATURES = List.of("likes", "hunts", "scores");
  private static final ProblemDefinition NO_RULES =
      new ProblemDefinition(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), null, List.of(),
          Set.of(), List.of(), null, null);

  private final FactStore store = new FactStore();
  private final StateCoder coder = new StateCoder(store, NO_RULES, 0);

  CodedGraph(int size, Collection<Fact> facts) {
    store.listen(coder);
    IntStream.range(0, size)
        .forEach(object -> store.addObject(object, store.directInstances(Zoo.ANIMAL)));
    facts.forEach(this::toggle);
  }

  static Set<Fact> renamed(Collection<Fact> facts, List<Integer> image) {
    return facts.stream()
        .map(
            fact ->
                new Fact(
                    fact.kind(),
                    image.get(fact.from()),
                    fact.kind() == 2 ? fact.to() : image.get(fact.to())))
        .collect(Collectors.toSet());
  }

  static List<List<Integer>> permutations(int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(size - 1)) {
      for (int place = 0; place < size; place++) {
        all.add(new ArrayList<>(shorter));
        all.get(all.size() - 1).add(place, size - 1);
      }
    }
    return all;
  }

  StateCoder coder() {
    return coder;
  }

  void toggle(Fact fact) {
    FeatureFacts feature = store.feature(Zoo.feature(FEATURES.get(fact.kind())));
    long value = fact.kind() == 2 ? Cells.ofInt(fact.to()) : fact.to();
    if (feature.copies(fact.from(), value) > 0) {
      feature.remove(fact.from(), value);
    } else {
      feature.add(fact.from(), value);
    }
  }
}

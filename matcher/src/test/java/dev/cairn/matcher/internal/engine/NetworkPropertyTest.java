package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;

/** Random patterns on random models under random edits, against a naive matcher. */
class NetworkPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  @Test
  void agreesWithTheNaiveMatcher() {
    long matches = IntStream.range(0, SEEDS).mapToLong(NetworkPropertyTest::check).sum();
    assertThat(matches).as("matches compared").isGreaterThan(30L * SEEDS);
  }

  private static long check(int seed) {
    Random random = new Random(seed);
    ResourceSet model = Zoo.randomModel(random, 10);
    RandomEdits edits = new RandomEdits(model, random);
    RandomPatterns maker =
        new RandomPatterns(List.of(Zoo.THING, Zoo.AREA, Zoo.ANIMAL, Zoo.BIRD, Zoo.KEEPER), random);
    List<Pattern> patterns = Stream.generate(maker::next).limit(12).toList();
    FactStore store = new FactStore();
    ModelTracker tracker = ModelTracker.attach(model, store, ModelTracker.Features.ON_DEMAND);
    Network network = new Network(store);
    long matches = 0;
    for (int round = 0; round < 20; round++) {
      NaiveMatcher naive = new NaiveMatcher(model);
      // Patterns are read at different times, so they are built late and fall behind each other.
      for (Pattern pattern : patterns.stream().filter(unused -> random.nextInt(3) == 0).toList()) {
        Set<List<Object>> expected = naive.rows(pattern);
        assertThat(rows(network, pattern))
            .as("seed %d, round %d, %s", seed, round, pattern.bodies())
            .isEqualTo(expected);
        matches += expected.size();
      }
      for (int i = random.nextInt(6); i >= 0; i--) {
        edits.edit();
      }
      tracker.settle();
      tracker.takeDeparted().forEach(store.ids()::release);
    }
    return matches;
  }

  private static Set<List<Object>> rows(Network network, Pattern pattern) {
    Rows rows = network.rows(pattern);
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                IntStream.range(0, rows.width())
                    .mapToObj(column -> network.values().decode(rows.get(row, column)))
                    .toList())
        .collect(Collectors.toSet());
  }
}

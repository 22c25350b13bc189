package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;

/**
 * Random patterns on random models under random edits, on every back end, against a naive matcher.
 */
class NetworkPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 40);
  private static final List<ClosureAlgorithm> CLOSURES =
      Arrays.stream(ClosureAlgorithm.values()).filter(ClosureAlgorithm::handlesCycles).toList();
  private static final List<Source> EDGES =
      Stream.of("likes", "favourite")
          .<Source>map(name -> new Source.FeatureValues(Zoo.feature(name)))
          .toList();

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
    List<List<Source>> groups = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      if (i % 5 == 2) {
        groups.add(maker.nextGroup(EDGES));
      } else {
        maker.next();
      }
    }
    FactStore store = new FactStore();
    ModelTracker tracker = ModelTracker.attach(model, store, ModelTracker.Features.ON_DEMAND);
    if (seed % 4 >= 2) {
      // In a large store the Rete sieves the facts, and keeps no copy of them.
      ClassFacts filler = store.directInstances(EcorePackage.Literals.EANNOTATION);
      IntStream.range(0, 1000).forEach(unused -> store.addObject(store.ids().acquire(), filler));
    }
    List<Probe> probes = new ArrayList<>();
    for (MatcherBackend backend : MatcherBackend.values()) {
      NetworkOptions options = new NetworkOptions(backend, CLOSURES.get(seed % CLOSURES.size()));
      // With a bound of 0, these small models take the paths that are meant for large closures.
      probes.add(
          new Probe(new Network(store, options, seed % 2 * JoinPlanner.MOST_PAIRS_STORED), random));
    }
    long matches = 0;
    for (int round = 0; round < 20; round++) {
      NaiveMatcher naive = new NaiveMatcher(model, groups);
      // Patterns are read at different times, so they are built late and fall behind each other.
      for (Pattern pattern :
          maker.patterns().stream().filter(unused -> random.nextInt(3) == 0).toList()) {
        Set<List<Object>> expected = naive.rows(pattern);
        for (Probe probe : probes) {
          probe.check(pattern, expected, "seed " + seed + ", round " + round);
        }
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
}

package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;

/**
 * Patterns that follow single-valued ends and test what they find, which a large store answers with
 * no table. They are only counted at first, and listed later.
 */
class SieveTest {
  private static final int ROUNDS = 30;
  private static final List<Source.FeatureValues> FEATURES =
      Zoo.features().stream()
          .filter(feature -> !feature.isDerived() && feature.getEContainingClass() != Zoo.ENTRY)
          .map(Source.FeatureValues::new)
          .toList();

  @Test
  void agreesWithTheNaiveMatcher() {
    long matches = IntStream.range(0, 40).mapToLong(SieveTest::check).sum();
    assertThat(matches).as("matches compared").isGreaterThan(5000);
  }

  private static long check(int seed) {
    Random random = new Random(seed);
    ResourceSet model = Zoo.randomModel(random, 15);
    RandomEdits edits = new RandomEdits(model, random);
    FactStore store = new FactStore();
    ModelTracker tracker = ModelTracker.attach(model, store, ModelTracker.Features.ON_DEMAND);
    ClassFacts filler = store.directInstances(EcorePackage.Literals.EANNOTATION);
    IntStream.range(0, 1000).forEach(unused -> store.addObject(store.ids().acquire(), filler));
    Network network =
        new Network(store, new NetworkOptions(MatcherBackend.RETE, ClosureAlgorithm.INC_SCC));
    Probe probe = new Probe(network, random);
    List<Pattern> patterns = IntStream.range(0, 15).mapToObj(i -> chain(i, random)).toList();
    long matches = 0;
    for (int round = 0; round < ROUNDS; round++) {
      NaiveMatcher naive = new NaiveMatcher(model, List.of());
      for (Pattern pattern : patterns) {
        Set<List<Object>> expected = naive.rows(pattern);
        String moment = "seed " + seed + ", round " + round;
        Evaluator count = network.answer(new Question(Aggregator.COUNT, pattern, List.of(), -1));
        assertThat(Cells.toInt(count.evaluate(Cells.NO_CELLS)))
            .as(() -> moment + ", " + pattern.bodies())
            .isEqualTo(expected.size());
        if (round > ROUNDS / 2) {
          probe.check(pattern, expected, moment);
        }
        matches += expected.size();
      }
      for (int i = random.nextInt(8); i >= 0; i--) {
        edits.edit();
      }
      tracker.settle();
    }
    return matches;
  }

  private static Pattern chain(int number, Random random) {
    Source.FeatureValues start = FEATURES.get(random.nextInt(FEATURES.size()));
    List<Type> types = new ArrayList<>(start.columnTypes());
    List<Constraint> constraints = new ArrayList<>();
    constraints.add(
        new Constraint.Positive(start, List.of(new Term.Variable(0), new Term.Variable(1))));
    for (int wanted = 3 + random.nextInt(4), tries = 0;
        constraints.size() < wanted && tries < 500;
        tries++) {
      Source.FeatureValues source = FEATURES.get(random.nextInt(FEATURES.size()));
      int column = random.nextInt(2);
      int known = random.nextInt(types.size());
      if (!types.get(known).equals(source.columnTypes().get(column))
          || !Derivations.hasOneRowFor(source.feature(), column)) {
        continue;
      }
      Type otherType = source.columnTypes().get(1 - column);
      boolean tests = random.nextBoolean();
      int other = tests ? types.lastIndexOf(otherType) : types.size();
      Term[] pair = new Term[2];
      pair[column] = new Term.Variable(known);
      pair[1 - column] = other < 0 ? Term.ANY : new Term.Variable(other);
      if (tests) {
        constraints.add(new Constraint.Negative(source, List.of(pair)));
      } else {
        constraints.add(new Constraint.Positive(source, List.of(pair)));
        types.add(otherType);
      }
    }
    List<String> names = IntStream.range(0, types.size()).mapToObj(i -> "v" + i).toList();
    List<Parameter> parameters =
        IntStream.range(0, 1 + random.nextInt(types.size()))
            .mapToObj(i -> new Parameter(names.get(i), types.get(i)))
            .toList();
    return new Pattern("chain" + number, parameters, Pattern.Hint.NONE, Position.of("random"))
        .define(List.of(new Body(names, constraints)));
  }
}

package dev.cairn.explore.internal.guidance.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Place;
import dev.cairn.dse.internal.analysis.Shift;
import dev.cairn.dse.internal.analysis.Shifts;
import dev.cairn.dse.internal.analysis.Trait;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.explore.Examples;
import dev.cairn.explore.guide.RuleDependencies;
import dev.cairn.explore.internal.guidance.Shelves;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;

/** Holds what is derived from random rules against what their steps do. */
class TransitionsTest {
  private static final int PROBLEMS = Integer.getInteger("cairn.problems", 200);

  @Test
  void everyStepStaysWithinItsShiftsNeedsAndDependencies() {
    int steps = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      String text = Shelves.draw(seed);
      Examples.Case example = Shelves.of(text);
      steps +=
          new Walk(
                  Spaces.forSearch(
                      example.problem().internal().fittedTo(example.model()), example.model()),
                  text)
              .take(new Random(seed));
    }
    assertThat(steps).isGreaterThan(10 * PROBLEMS);
  }

  private static final class Walk {
    private final Space space;
    private final String text;
    private final Shifts shifts;
    private final RuleDependencies dependencies;
    private final List<Place> places = new ArrayList<>();

    Walk(Space space, String text) {
      this.space = space;
      this.text = text;
      shifts = space.analysis().shifts();
      dependencies = Dependencies.of(space.problem(), shifts);
      for (EClassifier classifier : space.problem().metamodels().get(0).getEClassifiers()) {
        EClass type = (EClass) classifier;
        places.add(new Place.Members(type, Trait.ALWAYS));
        type.getEAllStructuralFeatures().stream()
            .map(Opposites::stored)
            .forEach(feature -> addPlaces(type, feature));
      }
    }

    private void addPlaces(EClass type, EStructuralFeature feature) {
      places.add(new Place.Pairs(feature));
      Stream<Trait> traits =
          feature instanceof EReference reference
              ? Stream.of(0, 1).map(column -> new Trait.Unlinked(reference, column))
              : Stream.of(true, false, 0, 1, 2).map(value -> new Trait.HasValue(feature, value));
      traits.forEach(trait -> places.add(new Place.Members(type, trait)));
    }

    int take(Random random) {
      Map<Place, Source> sources = new HashMap<>();
      ToIntFunction<Place> count =
          place -> space.network().rows(sources.computeIfAbsent(place, Place::source)).size();
      int steps = 0;
      for (; steps < 30; steps++) {
        while (steps % 5 == 0 && !space.history().isEmpty()) {
          space.undo();
        }
        List<Activation> before = matches();
        if (before.isEmpty()) {
          break;
        }
        Activation step = before.get(random.nextInt(before.size()));
        assertThat(
                Demands.forOneMatch(shifts.bodies(step.rule()))
                    .holds(
                        need ->
                            need.weights().keySet().stream().mapToInt(count).sum() >= need.least()))
            .as(text)
            .isTrue();
        int[] marking = places.stream().mapToInt(count).toArray();
        space.fire(step);
        for (int i = 0; i < marking.length; i++) {
          Shift shift = shifts.shift(step.rule(), places.get(i));
          double change = count.applyAsInt(places.get(i)) - marking[i];
          assertThat(change >= shift.low() && change <= shift.high())
              .as("r%s moves %s by %s in%n%s", step.rule(), places.get(i), change, text)
              .isTrue();
        }
        List<Activation> after = matches();
        assertThat(dependencies.enables().get("r" + step.rule()))
            .as(text)
            .containsAll(rulesOnlyIn(after, before));
        assertThat(dependencies.disables().get("r" + step.rule()))
            .as(text)
            .containsAll(rulesOnlyIn(before, after));
      }
      return steps;
    }

    private List<Activation> matches() {
      List<Activation> matches = new ArrayList<>();
      IntStream.range(0, space.problem().rules().size())
          .forEach(rule -> space.matches(rule).collect(matches));
      return matches;
    }

    private static List<String> rulesOnlyIn(List<Activation> one, List<Activation> other) {
      Set<Activation> others = new HashSet<>(other);
      return one.stream()
          .filter(match -> !others.contains(match))
          .map(match -> "r" + match.rule())
          .distinct()
          .toList();
    }
  }
}

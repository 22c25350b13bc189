package dev.cairn.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelIndexTest {
  private static final List<EReference> PATH =
      Stream.of("likes", "hunts", "huntedBy", "parent", "wards")
          .map(name -> (EReference) Zoo.feature(name))
          .toList();

  private record Fact(EObject holder, EStructuralFeature feature, Object value) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void agreesWithScansThroughRandomEdits(int seed) {
    Random random = new Random(seed);
    ResourceSet set = Zoo.randomModel(random, 16);
    Notifier scope = ZooModels.scope(set, seed);
    RandomEdits edits = new RandomEdits(set, random).keepResources();
    try (ModelIndex index = ModelIndex.on(scope)) {
      for (int round = 0; round < 25; round++) {
        IntStream.range(0, 6).forEach(i -> edits.edit());
        List<EObject> objects = ZooModels.objects(scope);
        List<Fact> facts = facts(objects);
        assertThat(index.instances(Zoo.ANIMAL))
            .containsExactlyInAnyOrderElementsOf(
                objects.stream().filter(Zoo.ANIMAL::isInstance).toList());
        assertThat(index.directInstances(Zoo.ANIMAL))
            .containsExactlyInAnyOrderElementsOf(
                objects.stream().filter(object -> object.eClass() == Zoo.ANIMAL).toList());
        assertThat(index.values(EcorePackage.Literals.EINT)).isEqualTo(ints(facts));
        for (Object value : List.of("a", "b", 0, 2, Zoo.MOOD.getDefaultValue())) {
          assertSettings(index.holders(value), value, facts);
        }
        for (EObject object : edits.objects()) {
          assertSettings(index.inverseReferences(object), object, facts);
        }
        assertPaths(index, edits.objects(), facts);
      }
    }
    assertThat(edits.objects()).allMatch(object -> object.eAdapters().isEmpty());
  }

  @Test
  void refusesDerivedFeaturesAndUseAfterClosing() {
    ModelIndex index = ModelIndex.on(Zoo.create(Zoo.AREA));
    assertThatThrownBy(() -> index.holders("a", (EAttribute) Zoo.feature("label")))
        .isInstanceOf(InputException.class);
    index.close();
    assertThatThrownBy(() -> index.instances(Zoo.AREA)).hasMessageContaining("closed");
  }

  private static Set<Object> ints(List<Fact> facts) {
    return facts.stream()
        .filter(fact -> fact.feature().getEType() == EcorePackage.Literals.EINT)
        .map(Fact::value)
        .collect(Collectors.toSet());
  }

  private static void assertSettings(List<Setting> found, Object value, List<Fact> facts) {
    assertThat(
            found.stream()
                .map(
                    setting ->
                        new Fact(setting.getEObject(), setting.getEStructuralFeature(), value)))
        .containsExactlyInAnyOrderElementsOf(
            facts.stream().filter(fact -> fact.value().equals(value)).toList());
  }

  private static void assertPaths(ModelIndex index, List<EObject> objects, List<Fact> facts) {
    List<Fact> edges = facts.stream().filter(fact -> PATH.contains(fact.feature())).toList();
    EObject target = objects.get(objects.size() / 2);
    List<EObject> sources = new ArrayList<>();
    for (EObject source : objects) {
      Set<Object> reached = new HashSet<>();
      for (boolean grew = true; grew; ) {
        grew =
            reached.addAll(
                edges.stream()
                    .filter(edge -> edge.holder() == source || reached.contains(edge.holder()))
                    .map(Fact::value)
                    .toList());
      }
      assertThat(Set.<Object>copyOf(index.reachableFrom(source, PATH))).isEqualTo(reached);
      assertThat(index.reaches(source, target, PATH)).isEqualTo(reached.contains(target));
      if (reached.contains(target)) {
        sources.add(source);
      }
    }
    assertThat(index.reaching(target, PATH)).containsExactlyInAnyOrderElementsOf(sources);
  }

  private static List<Fact> facts(List<EObject> objects) {
    Set<Fact> facts = new LinkedHashSet<>();
    for (EObject object : objects) {
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        Object held = object.eGet(feature);
        for (Object value : held instanceof List<?> list ? list : Collections.singletonList(held)) {
          if (feature instanceof EReference
              ? value != null && objects.contains(value)
              : value != null) {
            facts.add(new Fact(object, feature, value));
          }
        }
      }
    }
    return List.copyOf(facts);
  }
}

package dev.cairn.dse.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ObjectNamesTest {
  @ParameterizedTest
  @MethodSource("dev.cairn.dse.internal.model.ModelCopyTest#seeds")
  void namesAreDistinctAndTheSameInACopy(int seed) {
    Notifier scope = ZooModels.scope(ModelCopyTest.editedModel(seed), seed);
    Notifier copy = ModelCopy.of(scope).root();
    ObjectNames names = ObjectNames.of(scope);
    List<EObject> objects = ZooModels.objects(scope);
    List<String> given = objects.stream().map(names::nameOf).toList();
    assertThat(given).doesNotContainNull().doesNotHaveDuplicates().doesNotContain("$1");
    assertThat(given.stream().map(names::find)).isEqualTo(objects);
    assertThat(ZooModels.objects(copy).stream().map(ObjectNames.of(copy)::nameOf)).isEqualTo(given);
  }

  @ParameterizedTest
  @MethodSource("dev.cairn.dse.internal.model.ModelCopyTest#seeds")
  void namesAreEmfsFragments(int seed) {
    ResourceSet set = ModelCopyTest.editedModel(seed);
    List<EObject> objects = ZooModels.objects(set);
    objects.stream()
        .filter(Zoo.KEEPER::isInstance)
        .forEach(keeper -> keeper.eSet(Zoo.feature("badge"), "k" + objects.indexOf(keeper)));
    ObjectNames names = ObjectNames.of(set);
    for (EObject object : objects) {
      Resource file = object.eResource();
      String prefix = file == set.getResources().get(0) ? "" : file.getURI().lastSegment() + "#";
      assertThat(names.nameOf(object)).isEqualTo(prefix + file.getURIFragment(object));
    }
  }

  @Test
  void pathsServeForDuplicateIdsAndBesideGoodOnes() {
    EObject area = Zoo.create(Zoo.AREA);
    List<EObject> keepers =
        Stream.of("twin", "twin", "$1", "ann").map(ObjectNamesTest::keeper).toList();
    Zoo.list(area, "keepers").addAll(keepers);
    ObjectNames names = ObjectNames.of(area);
    Zoo.list(area, "keepers").clear();
    assertThat(names.nameOf(area)).isEqualTo("/");
    assertThat(keepers.stream().map(names::nameOf))
        .containsExactly("//@keepers.0", "//@keepers.1", "//@keepers.2", "ann");
    assertThat(names.find("//@keepers.3")).isSameAs(keepers.get(3));
    assertThat(Stream.of("twin", "", "//@keepers.4", "other.xmi#/", "#").map(names::find))
        .containsOnlyNulls();
    assertThat(names.nameOf(keeper("stranger"))).isNull();
  }

  @Test
  void namesEcoreElementsAsEmfDoes() {
    Resource file = new XMIResourceImpl();
    file.getContents().add(EcoreUtil.copy(Zoo.PACKAGE));
    ObjectNames names = ObjectNames.of(file);
    assertThat(ZooModels.objects(file))
        .allSatisfy(
            object -> {
              assertThat(names.nameOf(object)).isEqualTo(file.getURIFragment(object));
              assertThat(names.find(file.getURIFragment(object))).isSameAs(object);
            });
  }

  private static EObject keeper(String badge) {
    EObject keeper = Zoo.create(Zoo.KEEPER);
    keeper.eSet(Zoo.feature("badge"), badge);
    return keeper;
  }
}

package dev.cairn.dse.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelCopyTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("cairn.seeds", 45));
  }

  /** Returns a model with several roots, children in other files and links that dangle. */
  static ResourceSet editedModel(int seed) {
    Random random = new Random(seed);
    ResourceSet set = Zoo.randomModel(random, 20);
    RandomEdits edits = new RandomEdits(set, random).keepResources();
    IntStream.range(0, 60).forEach(i -> edits.edit());
    set.getResources().get(0).getContents().add(ZooModels.chain(2));
    return set;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void copiesAWholeSetExactly(int seed) {
    ResourceSet set = editedModel(seed);
    ((XMLResource) set.getResources().get(0)).setEncoding("ISO-8859-1");
    List<EObject> originals = ZooModels.objects(set);
    ModelCopy copy = ModelCopy.of(set);
    List<EObject> copies = ZooModels.objects(copy.root());
    assertThat(copies).doesNotContainAnyElementsOf(originals);
    assertThat(withoutContainers(ZooModels.dump(copies)))
        .isEqualTo(withoutContainers(ZooModels.dump(originals)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void savesAsTheOriginalDoes(int seed) {
    ResourceSet set = Zoo.randomModel(new Random(seed), 20);
    Scope scope = new Scope(ZooModels.scope(set, seed));
    ((XMLResource) set.getResources().get(0)).setEncoding("ISO-8859-1");
    assertThat(ZooModels.xmi(ModelCopy.of(scope.root()).resources()))
        .isEqualTo(ZooModels.xmi(scope.resources()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void editsOfTheCopyLeaveTheOriginalAlone(int seed) {
    ResourceSet set = editedModel(seed);
    List<EObject> originals = ZooModels.objects(set);
    String before = ZooModels.dump(originals);
    ModelCopy copy = ModelCopy.of(ZooModels.scope(set, seed));
    RandomEdits edits = new RandomEdits(copy.resources().get(0).getResourceSet(), new Random(seed));
    IntStream.range(0, 200).forEach(i -> edits.edit());
    assertThat(ZooModels.dump(originals)).isEqualTo(before);
  }

  @Test
  void oneWayLinksStillPointOutside() {
    EObject area = Zoo.create(Zoo.AREA);
    EObject outside = Zoo.create(Zoo.KEEPER);
    area.eSet(Zoo.feature("favourite"), outside);
    ModelCopy copy = ModelCopy.of(area);
    assertThat(((EObject) copy.root()).eGet(Zoo.feature("favourite"))).isSameAs(outside);
    assertThat(copy.resources()).isEmpty();
  }

  @Test
  void leavesProxiesOfTheOriginalUnresolved(@TempDir Path folder) throws IOException {
    ResourceSet set = Zoo.resourceSet();
    set.getResource(ZooModels.saveLinkedFiles(folder), true);
    FactStore store = new FactStore();
    ModelTracker.load(ModelCopy.of(set).root(), store);
    assertThat(store.feature(Zoo.feature("likes")).size()).isEqualTo(2);
    assertThat(set.getResources()).hasSize(1);
  }

  @Test
  void copiesGeneratedClasses() {
    Resource file = new XMIResourceImpl(URI.createURI("memory:/zoo.ecore"));
    file.getContents().add(EcoreUtil.copy(Zoo.PACKAGE));
    assertThat(ZooModels.xmi(ModelCopy.of(file).resources()))
        .isEqualTo(ZooModels.xmi(List.of(file)));
  }

  @Test
  void copiesAndNamesAVeryDeepTree() {
    XMIResource file = new XMIResourceImpl();
    file.getContents().add(ZooModels.chain(30_000));
    Resource copy = (Resource) ModelCopy.of(file).root();
    EObject leaf = ObjectNames.of(copy).find("/" + "/@areas.0".repeat(29_999));
    assertThat(leaf.eContents()).isEmpty();
    assertThat(leaf.eResource()).isSameAs(copy);
  }

  @Test
  void severalThreadsCopyOneModel() {
    ResourceSet set = Zoo.randomModel(new Random(3), 60);
    List<String> saved =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> ZooModels.xmi(ModelCopy.of(set).resources()))
            .toList();
    assertThat(saved).containsOnly(ZooModels.xmi(set.getResources()));
  }

  /** A container outside the scope is not copied. */
  private static String withoutContainers(String dump) {
    return dump.replace(" in #-1", " in null")
        .replaceAll("\\.(parent|area|owner) set #-1", ".$1 unset null");
  }
}

package dev.cairn.matcher.internal.emf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.emf.ModelTracker.Features;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTrackerTest {
  private final StoreCheck check = new StoreCheck();
  private final FactStore store = check.store;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("cairn.seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void followsRandomEdits(int seed) {
    Random random = new Random(seed);
    ResourceSet set = Zoo.randomModel(random, 14);
    Notifier scope = ZooModels.scope(set, seed);
    ModelTracker tracker =
        ModelTracker.attach(scope, store, seed % 2 == 0 ? Features.ALL : Features.ON_DEMAND);
    RandomEdits edits = new RandomEdits(set, random);
    if (scope instanceof Resource) {
      // Nothing announces that a resource outside the set takes a child away.
      edits.keepResources();
    }
    List<EStructuralFeature> features =
        Zoo.features().stream().filter(feature -> !feature.isDerived()).toList();
    for (int round = 0; round < 50; round++) {
      for (int i = random.nextInt(6); i >= 0; i--) {
        edits.edit();
      }
      store.feature(features.get(random.nextInt(features.size())));
      edits.edit();
      tracker.settle();
      if (random.nextBoolean()) {
        tracker.takeDeparted().forEach(store.ids()::release);
      }
      check.assertEqualTo(scope);
    }
    tracker.dispose();
    assertThat(edits.objects()).allMatch(object -> object.eAdapters().isEmpty());
    assertThat(edits.resources()).allMatch(resource -> resource.eAdapters().isEmpty());
    assertThat(set.eAdapters()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void loadsInTreeOrderWithoutAdapters(int seed) {
    Notifier scope = ZooModels.scope(Zoo.randomModel(new Random(seed), 40), seed);
    ModelTracker.load(scope, store);
    check.assertEqualTo(scope);
    List<EObject> objects = ZooModels.objects(scope);
    assertThat(IntStream.range(0, objects.size()).mapToObj(store.ids()::object)).isEqualTo(objects);
    assertThat(objects).allMatch(object -> object.eAdapters().isEmpty());
    assertThat(store.features())
        .extracting(facts -> facts.feature().getName())
        .contains("size", "areas")
        .doesNotContain("parent", "label");
  }

  @Test
  void refusesADerivedFeature() {
    ModelTracker.attach(Zoo.create(Zoo.AREA), store, Features.ALL);
    assertThatThrownBy(() -> store.feature(Zoo.feature("label")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Thing.label is derived");
  }

  @Test
  void movingASubtreeChangesOnlyItsEdge() {
    EObject root = Zoo.create(Zoo.AREA);
    EObject first = ZooModels.chain(50);
    EObject second = Zoo.create(Zoo.AREA);
    Zoo.list(root, "areas").addAll(List.of(first, second));
    ModelTracker tracker = ModelTracker.attach(root, store, Features.ALL);
    AtomicInteger announcements = new AtomicInteger();
    tracker.onChange(announcements::incrementAndGet);
    check.changes = 0;
    Zoo.list(root, "areas").remove(first);
    Zoo.list(second, "areas").add(first);
    assertThat(announcements).hasPositiveValue();
    assertThat(check.changes).isZero();
    tracker.settle();
    assertThat(check.changes).isEqualTo(2);
    assertThat((List<Integer>) tracker.takeDeparted()).isEmpty();
  }

  @Test
  void anObjectThatReturnsKeepsItsId() {
    EObject root = ZooModels.chain(3);
    ModelTracker tracker = ModelTracker.attach(root, store, Features.ALL);
    EObject child = (EObject) Zoo.list(root, "areas").remove(0);
    tracker.settle();
    Zoo.list(child, "areas").clear();
    Zoo.list(root, "areas").add(child);
    tracker.settle();
    assertThat(store.ids().find(child)).isEqualTo(1);
    assertThat(tracker.takeDeparted().toIntArray()).containsExactly(2);
    assertThat(tracker.takeDeparted().toIntArray()).isEmpty();
  }

  @Test
  void followsAnObjectThatWasItsOwnPartner() {
    EObject root = Zoo.create(Zoo.ANIMAL);
    EObject other = Zoo.create(Zoo.ANIMAL);
    Zoo.list(root, "young").add(other);
    root.eSet(Zoo.feature("mate"), root);
    ModelTracker tracker = ModelTracker.attach(root, store, Features.ALL);
    other.eSet(Zoo.feature("mate"), root);
    tracker.settle();
    check.assertEqualTo(root);
  }

  @Test
  void tracksAVeryDeepTree() {
    EObject root = ZooModels.chain(50_000);
    ModelTracker tracker = ModelTracker.attach(root, store, Features.ON_DEMAND);
    assertThat(store.feature(Zoo.feature("parent")).size()).isEqualTo(49_999);
    Zoo.list(root, "areas").clear();
    tracker.settle();
    assertThat(store.instances(Zoo.AREA).size()).isOne();
  }

  @Test
  void followsBulkEditsOfALongList() {
    EObject root = Zoo.create(Zoo.AREA);
    List<EObject> animals = Stream.generate(() -> Zoo.create(Zoo.ANIMAL)).limit(400).toList();
    Zoo.list(root, "animals").addAll(animals);
    ModelTracker tracker = ModelTracker.attach(root, store, Features.ALL);
    Zoo.list(root, "likes").addAll(animals);
    Zoo.list(root, "likes").removeAll(animals.subList(100, 200));
    tracker.settle();
    check.assertEqualTo(root);
    assertThat(store.feature(Zoo.feature("likes")).size()).isEqualTo(300);
  }

  @Test
  void followsProxiesThroughLoadingAndUnloading(@TempDir Path folder) throws IOException {
    ResourceSet set = Zoo.resourceSet();
    set.getResource(ZooModels.saveLinkedFiles(folder), true);
    ModelTracker tracker = ModelTracker.attach(set, store, Features.ALL);
    FeatureFacts likes = store.feature(Zoo.feature("likes"));
    assertThat(likes.size()).isEqualTo(2);
    assertThat(store.instances(Zoo.THING).size()).isEqualTo(3);

    Resource annex = set.getResources().get(1);
    annex.unload();
    tracker.settle();
    assertThat(annex.isLoaded()).isFalse();
    assertThat(likes.size()).isZero();
    assertThat(store.instances(Zoo.THING).size()).isOne();

    annex.load(null);
    tracker.settle();
    assertThat(likes.size()).isEqualTo(2);
    assertThat(store.feature(Zoo.feature("areas")).size()).isOne();
    check.assertEqualTo(set);
  }

  @Test
  void loadsTheFilesThatProxiesLeadTo(@TempDir Path folder) throws IOException {
    ResourceSet set = Zoo.resourceSet();
    set.getResource(ZooModels.saveLinkedFiles(folder), true);
    ModelTracker.load(set, store);
    assertThat(store.feature(Zoo.feature("likes")).size()).isEqualTo(2);
    check.assertEqualTo(set);
  }

  @Test
  void tracksGeneratedClasses() {
    EPackage model = EcoreUtil.copy(Zoo.PACKAGE);
    ModelTracker tracker = ModelTracker.attach(model, store, Features.ALL);
    EClass area = (EClass) model.getEClassifier("Area");
    area.setAbstract(true);
    area.getEStructuralFeatures()
        .add(((EClass) model.getEClassifier("Bird")).getEStructuralFeature("flies"));
    model.getEClassifiers().remove(model.getEClassifier("Keeper"));
    area.getEStructuralFeature("flies").setEType(EcorePackage.Literals.EINT);
    tracker.settle();
    check.assertEqualTo(model);
    assertThat(store.instances(EcorePackage.Literals.ECLASS).size()).isEqualTo(5);
    assertThat(
            store
                .feature(EcorePackage.Literals.ECLASS__ESTRUCTURAL_FEATURES)
                .valueCount(store.ids().find(area)))
        .isEqualTo(area.getEStructuralFeatures().size());
    assertThat(
            store.feature(EcorePackage.Literals.ECLASS__ABSTRACT).valueOf(store.ids().find(area)))
        .isEqualTo(Cells.TRUE);
  }
}

package dev.cairn.dse.internal.undo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JournalTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("cairn.seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void undoesRandomEditsToNestedMarks(int seed) {
    Random random = new Random(seed);
    ResourceSet set = Zoo.randomModel(random, 10);
    Journal journal = Journal.attach(set);
    RandomEdits edits = new RandomEdits(set, random);
    if (seed % 2 == 0) {
      edits.onCreate(journal::watch);
    }
    for (int round = 0; round < 4; round++) {
      editAndUndo(set, journal, edits, random, 3);
    }
    assertThat(journal.mark()).isZero();
    journal.dispose();
    assertThat(edits.objects()).allMatch(object -> object.eAdapters().isEmpty());
  }

  private static void editAndUndo(
      ResourceSet set, Journal journal, RandomEdits edits, Random random, int depth) {
    List<EObject> objects = List.copyOf(edits.objects());
    objects.forEach(journal::watch);
    int resources = edits.resources().size();
    String before = ZooModels.dump(objects) + ZooModels.xmi(set.getResources());
    int mark = journal.mark();
    for (int part = 0; part < 2; part++) {
      for (int i = random.nextInt(10); i >= 0; i--) {
        edits.edit();
      }
      if (depth > 1) {
        editAndUndo(set, journal, edits, random, depth - 1);
      }
    }
    // A new parent that is never linked to the model is known only if the journal is told.
    edits.objects().forEach(journal::watch);
    journal.undoTo(mark);
    List<EObject> created = edits.objects().subList(objects.size(), edits.objects().size());
    assertThat(ZooModels.dump(objects) + ZooModels.xmi(set.getResources())).isEqualTo(before);
    assertThat(created).allMatch(object -> object.eAdapters().isEmpty());
    created.clear();
    edits.resources().subList(resources, edits.resources().size()).clear();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void staysExactOnAWalkThatForgets(int seed) {
    Random random = new Random(seed);
    ResourceSet set = Zoo.randomModel(random, 12);
    Journal journal = Journal.attach(set);
    FactStore store = new FactStore();
    ModelTracker tracker = ModelTracker.attach(set, store, ModelTracker.Features.ALL);
    for (int step = 0; step < 10; step++) {
      List<EObject> objects = ZooModels.objects(set);
      String before = ZooModels.dump(objects);
      Set<List<Long>> facts = facts(store);
      int mark = journal.mark();
      edit(set, journal, random);
      tracker.settle();
      journal.undoTo(mark);
      tracker.settle();
      assertThat(ZooModels.dump(objects)).isEqualTo(before);
      assertThat(facts(store)).isEqualTo(facts);
      edit(set, journal, random);
      journal.forget();
      tracker.settle();
    }
  }

  private static void edit(ResourceSet set, Journal journal, Random random) {
    RandomEdits edits = new RandomEdits(set, random).keepResources().onCreate(journal::watch);
    IntStream.range(0, 8).forEach(i -> edits.edit());
  }

  private static Set<List<Long>> facts(FactStore store) {
    Set<List<Long>> facts = new HashSet<>();
    for (FeatureFacts feature : store.features()) {
      feature.forEach(
          (object, value) -> facts.add(List.of((long) feature.number(), (long) object, value)));
    }
    return facts;
  }

  @Test
  void reportsTheEditsSinceAMark() {
    EObject area = Zoo.create(Zoo.AREA);
    EObject keeper = Zoo.create(Zoo.KEEPER);
    Journal journal = Journal.attach(area);
    area.eSet(Zoo.feature("size"), 1);
    int mark = journal.mark();
    area.eSet(Zoo.feature("size"), 2);
    area.eSet(Zoo.feature("size"), 2);
    Zoo.list(area, "keepers").add(keeper);
    List<Edit> seen = new ArrayList<>();
    journal.forEachSince(mark, seen::add);
    assertThat(seen)
        .containsExactly(
            new Edit(area, Zoo.feature("size"), Edit.Kind.SET, 1, 2, Edit.NOWHERE),
            new Edit(area, Zoo.feature("keepers"), Edit.Kind.ADD, null, keeper, 0));
  }

  @Test
  void forgettingLetsGoOfDepartedObjects() {
    EObject root = ZooModels.chain(3);
    List<EObject> objects = ZooModels.objects(root);
    Journal journal = Journal.attach(root);
    Zoo.list(root, "areas").clear();
    journal.forget();
    assertThat(journal.mark()).isZero();
    assertThat(objects).filteredOn(object -> !object.eAdapters().isEmpty()).containsExactly(root);
  }

  @Test
  void undoesWrappingARootInANewParent() {
    Resource file = new XMIResourceImpl();
    EObject root = Zoo.create(Zoo.ANIMAL);
    file.getContents().add(root);
    Journal journal = Journal.attach(file);
    EObject parent = Zoo.create(Zoo.ANIMAL);
    Zoo.list(parent, "young").add(root);
    file.getContents().set(0, parent);
    journal.undoTo(0);
    assertThat(file.getContents()).containsExactly(root);
    assertThat(root.eContainer()).isNull();
  }

  @Test
  void restoresTheOrderOfAnEndOutsideTheScope() {
    EObject root = Zoo.create(Zoo.ANIMAL);
    EObject keeper = Zoo.create(Zoo.KEEPER);
    List<EObject> wards = List.of(root, Zoo.create(Zoo.ANIMAL));
    Zoo.list(keeper, "wards").addAll(wards);
    Journal journal = Journal.attach(root);
    root.eUnset(Zoo.feature("keeper"));
    journal.undoTo(0);
    assertThat(Zoo.list(keeper, "wards")).isEqualTo(wards);
  }

  @Test
  void undoesLoopsOfSelfOpposites() {
    EObject root = ZooModels.chain(3);
    List<EObject> animals = List.of(Zoo.create(Zoo.ANIMAL), Zoo.create(Zoo.ANIMAL));
    Zoo.list(root, "neighbours").addAll(ZooModels.objects(root).subList(1, 3));
    Zoo.list(root, "animals").addAll(animals);
    animals.get(0).eSet(Zoo.feature("mate"), animals.get(0));
    String before = ZooModels.dump(ZooModels.objects(root));
    Journal journal = Journal.attach(root);
    Zoo.list(root, "neighbours").add(1, root);
    animals.get(1).eSet(Zoo.feature("mate"), animals.get(0));
    journal.undoTo(0);
    assertThat(ZooModels.dump(ZooModels.objects(root))).isEqualTo(before);
  }

  @Test
  void keepsLoadedFilesAndUndoesUnloading(@TempDir Path folder) throws IOException {
    ResourceSet set = Zoo.resourceSet();
    set.getResource(ZooModels.saveLinkedFiles(folder), true);
    Journal journal = Journal.attach(set);
    FactStore store = new FactStore();
    ModelTracker tracker = ModelTracker.attach(set, store, ModelTracker.Features.ALL);
    List<EObject> objects = ZooModels.objects(set);
    String before = ZooModels.dump(objects);
    objects.get(2).eSet(Zoo.feature("size"), 7);
    set.getResources().get(1).unload();
    journal.undoTo(0);
    assertThat(set.getResources()).hasSize(2);
    assertThat(ZooModels.objects(set)).isEqualTo(objects);
    assertThat(ZooModels.dump(objects)).isEqualTo(before);

    tracker.settle();
    objects.get(2).eSet(Zoo.feature("name"), "heard");
    tracker.settle();
    assertThat(store.feature(Zoo.feature("name")).size()).isOne();
    assertThat(store.feature(Zoo.feature("likes")).size()).isEqualTo(2);
    journal.undoTo(0);
    assertThat(ZooModels.dump(objects)).isEqualTo(before);
  }
}

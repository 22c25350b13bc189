package dev.cairn.dse.internal.undo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.matcher.ModelIndex;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xml.type.XMLTypeDocumentRoot;
import org.eclipse.emf.ecore.xml.type.XMLTypeFactory;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordingCommandTest {
  private record State(List<EObject> objects, String text) {
    static State of(ResourceSet set) {
      List<EObject> objects = ZooModels.objects(set);
      return new State(objects, ZooModels.dump(objects) + ZooModels.xmi(set.getResources()));
    }

    void assertRestoredIn(ResourceSet set) {
      State now = of(set);
      assertThat(now.text).isEqualTo(text);
      assertThat(now.objects).isEqualTo(objects).allMatch(object -> object.eAdapters().isEmpty());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.cairn.dse.internal.undo.JournalTest#seeds")
  void undoesAndRedoesRandomEditsOnACommandStack(int seed) {
    Random random = new Random(seed);
    ResourceSet set = Zoo.randomModel(random, 12);
    CommandStack stack =
        new AdapterFactoryEditingDomain(
                new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack(), set)
            .getCommandStack();
    List<State> states = new ArrayList<>(List.of(State.of(set)));
    for (int step = 0; step < 3; step++) {
      RandomEdits edits = new RandomEdits(set, random).keepResources();
      RecordingCommand command =
          new RecordingCommand(
              set, "Step", () -> IntStream.range(0, 15).forEach(i -> edits.edit()));
      stack.execute(command);
      states.add(State.of(set));
    }
    for (int round = 0; round < 2; round++) {
      for (int step = 2; step >= 0; step--) {
        stack.undo();
        states.get(step).assertRestoredIn(set);
      }
      for (int step = 1; step <= 3; step++) {
        stack.redo();
        states.get(step).assertRestoredIn(set);
      }
    }
  }

  @Test
  void rollsBackEditsThatThrow() {
    Random random = new Random(1);
    ResourceSet set = Zoo.randomModel(random, 20);
    State before = State.of(set);
    RuntimeException failure = new IllegalStateException("Out of hay");
    RecordingCommand command =
        new RecordingCommand(
            set,
            "Feed",
            () -> {
              RandomEdits edits = new RandomEdits(set, random);
              IntStream.range(0, 40).forEach(i -> edits.edit());
              throw failure;
            });
    assertThatThrownBy(command::execute).isSameAs(failure);
    before.assertRestoredIn(set);
    assertThat(command.canUndo()).isFalse();
  }

  @Test
  void undoesAChangedXmiIdAndNamesWhatItAffected() {
    XMIResource file = new XMIResourceImpl();
    EObject root = ZooModels.chain(3);
    EObject child = root.eContents().get(0);
    file.getContents().add(root);
    file.setID(child, "old");
    Command command = new RecordingCommand(file, "Rename", () -> file.setID(child, "new"));
    command.execute();
    assertThat(command.getLabel()).isEqualTo("Rename");
    assertThat(List.<Object>copyOf(command.getAffectedObjects())).containsExactly(child);
    command.undo();
    assertThat(file.getID(child)).isEqualTo("old");
    command.redo();
    assertThat(file.getEObject("new")).isSameAs(child);
  }

  @Test
  void copiesTracksAndUndoesChildrenInAFeatureMap() {
    EReference member = XMLTypePackage.Literals.XML_TYPE_DOCUMENT_ROOT__PROCESSING_INSTRUCTION;
    XMLTypeDocumentRoot original = XMLTypeFactory.eINSTANCE.createXMLTypeDocumentRoot();
    FeatureMapUtil.addText(original.getMixed(), "text");
    original.getMixed().add(member, XMLTypeFactory.eINSTANCE.createProcessingInstruction());
    XMLTypeDocumentRoot root = (XMLTypeDocumentRoot) ModelCopy.of(original).root();
    List<FeatureMap.Entry> before = List.copyOf(root.getMixed());
    assertThat(EcoreUtil.equals(root, original)).isTrue();
    try (ModelIndex index = ModelIndex.on(root)) {
      Command command = new RecordingCommand(root, "Clear", () -> root.getMixed().clear());
      command.execute();
      assertThat(index.instances(member.getEReferenceType())).isEmpty();
      command.undo();
      assertThat(List.copyOf(root.getMixed())).isEqualTo(before);
      assertThat(index.instances(member.getEReferenceType()))
          .hasSize(1)
          .isEqualTo(root.eContents());
    }
  }

  @Test
  void undoesEditsToGeneratedClasses() {
    ResourceSet set = Zoo.resourceSet();
    EPackage model = EcoreUtil.copy(Zoo.PACKAGE);
    set.createResource(URI.createURI("memory:/zoo.xmi")).getContents().add(model);
    String before = ZooModels.xmi(set.getResources());
    EClass area = (EClass) model.getEClassifier("Area");
    Command command =
        new RecordingCommand(
            set,
            "Refactor",
            () -> {
              area.setAbstract(true);
              area.getEStructuralFeatures()
                  .addAll(
                      1,
                      List.copyOf(
                          ((EClass) model.getEClassifier("Bird")).getEStructuralFeatures()));
              EcoreUtil.setAnnotation(area, "source", "key", "value");
              model.getEClassifiers().move(0, area);
            });
    command.execute();
    String after = ZooModels.xmi(set.getResources());
    command.undo();
    assertThat(ZooModels.xmi(set.getResources())).isEqualTo(before);
    command.redo();
    assertThat(ZooModels.xmi(set.getResources())).isEqualTo(after).isNotEqualTo(before);
  }
}

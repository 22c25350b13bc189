package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.NAMESPACES;
import static dev.cairn.matcher.internal.io.SampleFiles.get;
import static dev.cairn.matcher.internal.io.SampleFiles.list;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesTest {
  private final Metamodels metamodels = new Metamodels();
  private SampleFiles files;
  private EPackage tree;

  /** Registered as a service in the test resources. */
  public static final class NameOnlyFormat implements FileFormat {
    @Override
    public List<String> extensions() {
      return List.of("nameonly");
    }

    @Override
    public void read(Document document, Metamodels metamodels) {
      EObject node = EcoreUtil.create((EClass) metamodels.find("urn:tree").getEClassifier("Node"));
      EcoreUtil.setID(node, document.readText(Comments::inPlainText).text());
      document.resource().getContents().add(node);
    }

    @Override
    public String write(Resource model, Path file, Consumer<String> warnings) {
      throw new UnsupportedOperationException("This format is only read");
    }
  }

  @BeforeEach
  void loadMetamodel(@TempDir Path folder) {
    files = new SampleFiles(folder.resolve("50% of #1"));
    tree = metamodels.load(files.treeEcore());
  }

  @Test
  void loadsSeveralRootsAndEveryKindOfId() {
    String roots =
        "<t:Node xmi:id='a' friends='c r:1 /0'/><t:Node name='c' next='a'/><t:Node name='r:1'/>";
    Resource model =
        load(files.write("m.tree", "<xmi:XMI" + NAMESPACES + ">" + roots + "</xmi:XMI>"));

    List<EObject> nodes = model.getContents();
    assertThat(list(nodes.get(0), "friends"))
        .containsExactly(nodes.get(1), nodes.get(2), nodes.get(0));
    assertThat(get(nodes.get(1), "next")).isSameAs(nodes.get(0));
  }

  @Test
  void repeatInAUniqueListCountsOnce() {
    Resource model =
        load(files.model("m.xmi", "<children name='a' friends='b a b'/><children name='b'/>"));
    assertThat(list(model.getEObject("a"), "friends"))
        .containsExactly(model.getEObject("b"), model.getEObject("a"));
  }

  @Test
  void idLookUpFollowsEdits() {
    Resource model = load(files.model("m.xmi", "<children name='a'/>"));
    EObject node = model.getEObject("a");
    EcoreUtil.setID(node, "b");
    assertThat(model.getEObject("a")).isNull();
    assertThat(model.getEObject("b")).isSameAs(node);
  }

  @Test
  void resolvesLinksAcrossFilesAndCompletesOpposites() {
    files.model("lib/other.xmi", "<children name='x' next='../m.xmi#a'/>");
    String x = "lib/other.xmi#x";
    Resource model =
        load(
            files.model(
                "m.xmi",
                "<children name='a' near='%s' boss='%s' kind='tree.ecore#//Stone'><friends href='%s'/></children>"
                    .formatted(x, x, x)));

    EObject a = model.getEObject("a");
    Object other = model.getResourceSet().getResources().get(1).getEObject("x");
    assertThat(List.of(get(a, "near"), get(a, "boss"), list(a, "friends").get(0)))
        .containsOnly(other);
    assertThat(get(other, "next")).isSameAs(a);
    assertThat(list(other, "staff")).containsExactly(a);
    assertThat(get(a, "kind")).isSameAs(tree.getEClassifier("Stone"));
  }

  @Test
  void stockEmfOpensASavedModelInAnotherFolder() {
    files.model("other.xmi", "<children name='x'/>");
    Resource model =
        load(
            files.model(
                "m.xmi",
                "<children xmi:id='one' next='other.xmi#x' friends='//@children.1 #r:1'/>"
                    + "<children name='Győr &lt;2&gt;'/><children name='r:1'/>"));
    URI before = model.getURI();
    Path saved = files.folder().resolve("out/deep/saved.xmi");

    ModelFiles.save(model, saved);

    ResourceSet stock = new ResourceSetImpl();
    stock
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    EObject one = stock.getResource(URI.createFileURI(saved.toString()), true).getEObject("one");
    EcoreUtil.resolveAll(one);
    assertThat(get(get(one, "next"), "name")).isEqualTo("x");
    assertThat(list(one, "friends"))
        .extracting(n -> get(n, "name"))
        .containsExactly("Győr <2>", "r:1");
    assertThat(TextFiles.read(saved))
        .contains("\"../../other.xmi#x\"", "urn:tree ../../tree.ecore");
    assertThat(model.getURI()).isEqualTo(before);
  }

  @Test
  void linksToObjectsThatShareAnIdSurvive() {
    Resource model =
        load(files.model("m.xmi", "<children name='a' next='b'/><children name='b' next='a'/>"));
    EObject second = model.getEObject("b");
    second.eSet(second.eClass().getEIDAttribute(), "a");
    Path saved = files.folder().resolve("saved.xmi");

    assertThat(ModelFiles.save(model, saved)).singleElement().asString().contains("the ID 'a'");

    Resource renamed =
        load(
            files.write(
                "renamed.xmi", TextFiles.read(saved).replaceFirst("name=\"a\"", "name='c'")));
    assertThat(get(renamed.getEObject("c"), "next")).isSameAs(renamed.getEObject("a"));
    assertThat(get(renamed.getEObject("a"), "next")).isSameAs(renamed.getEObject("c"));
  }

  @Test
  void linksToObjectsThatShareAKeySurvive() {
    EClass node = (EClass) tree.getEClassifier("Node");
    ((EReference) node.getEStructuralFeature("children"))
        .getEKeys()
        .add((EAttribute) node.getEStructuralFeature("size"));
    Path saved = files.folder().resolve("saved.xmi");

    ModelFiles.save(
        load(files.model("m.xmi", "<children next='//@children.1'/><children/>")), saved);

    List<Object> children = list(load(saved).getContents().get(0), "children");
    assertThat(get(children.get(0), "next")).isSameAs(children.get(1));
  }

  @Test
  void aSharedExtensionMakesNoNameAlike() {
    assertThat(NearestName.among("none.cairn", List.of("unb.cairn"))).isEmpty();
    assertThat(NearestName.among("clod.cairn", List.of("unb.cairn", "cloud.cairn")))
        .contains("cloud.cairn");
  }

  @Test
  void danglingLinkIsReportedAndNothingIsSaved() {
    Resource model = load(files.model("m.xmi", "<children next='b'/><children name='b'/>"));
    EcoreUtil.remove(model.getEObject("b"));
    Path saved = files.folder().resolve("saved.xmi");

    assertThat(SampleFiles.faultOf(() -> ModelFiles.save(model, saved)))
        .hasMessageContaining("in no model");
    assertThat(saved).doesNotExist();
  }

  @Test
  void recordsWhereEachObjectStarts() {
    Path file = files.model("m.xmi", "<children name='a'/>\n  <children\n name='b'/>");
    Resource model = ModelFiles.loadWithLines(file, metamodels);

    assertThat(ModelFiles.positionOf(model.getEObject("b")))
        .contains(new Position(file.toString(), 3, 3, "  <children"));
  }

  @Test
  void loadsAndSavesAtTheLimits(@TempDir Path output) throws IOException {
    int levels = Nesting.DEEPEST - 1;
    String escapes = "<children name='" + "&amp;".repeat(150_000) + "'/>";
    Resource model =
        load(
            files.model(
                "m.xmi", "<children>".repeat(levels) + "</children>".repeat(levels) + escapes));
    Path saved = output.resolve("saved.xmi");
    ModelFiles.save(model, saved);
    assertThat(Files.readString(saved).split("<children", -1)).hasSize(levels + 2);
  }

  @Test
  void resolvesAHundredThousandForwardLinks() {
    int count = 100_000;
    StringBuilder nodes = new StringBuilder();
    for (int i = 0; i < count; i++) {
      nodes.append("<children name='n" + i + "' next='n" + (i + 1) % count + "'/>\n");
    }
    Resource model = load(files.model("m.xmi", nodes.toString()));
    assertThat(get(model.getEObject("n99998"), "next")).isSameAs(model.getEObject("n99999"));
  }

  @Test
  void extensionChoosesAnotherFormat() {
    assertThat(get(load(files.write("net.NameOnly", "oak")).getContents().get(0), "name"))
        .isEqualTo("oak");
  }

  private Resource load(Path file) {
    return ModelFiles.load(file, metamodels);
  }
}

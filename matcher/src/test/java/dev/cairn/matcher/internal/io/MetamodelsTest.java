package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.ECORE;
import static dev.cairn.matcher.internal.io.SampleFiles.NAMESPACES;
import static dev.cairn.matcher.internal.io.SampleFiles.attribute;
import static dev.cairn.matcher.internal.io.SampleFiles.faultOf;
import static dev.cairn.matcher.internal.io.SampleFiles.reference;
import static dev.cairn.matcher.internal.io.SampleFiles.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MetamodelsTest {
  private final Metamodels metamodels = new Metamodels();
  private SampleFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new SampleFiles(folder);
  }

  @Test
  void registersSubpackagesAndFilesThatReferToEachOther() {
    String inner = "<eSubpackages name='in' nsURI='urn:in'>" + type("C", "") + "</eSubpackages>";
    Path a =
        files.ecore("a", type("A", "", reference("b", "ecore:EClass b.ecore#//B", "")) + inner);
    Path b =
        files.ecore(
            "b", type("D", "") + type("B", "eSuperTypes='a.ecore#//A #//D a.ecore#//in/C'"));

    EPackage first = metamodels.load(a);

    assertThat(metamodels.nsUris()).containsExactly("urn:a", "urn:b", "urn:in");
    EClass derived = (EClass) metamodels.load(b).getEClassifier("B");
    assertThat(derived.getESuperTypes()).extracting(EClass::getName).containsExactly("A", "D", "C");
    assertThat(derived.getESuperTypes().get(0)).isSameAs(first.getEClassifier("A"));
    assertThat(derived.getEStructuralFeature("b").getEType()).isSameAs(derived);
  }

  @Test
  void registeredPackageWinsOverItsFileAlsoAsALinkTarget() {
    EPackage own = EcoreUtil.copy(new Metamodels().load(files.treeEcore()));
    metamodels.register(own);
    Path user = files.ecore("user", type("Leaf", "eSuperTypes='tree.ecore#//Node'"));

    EClass leaf = (EClass) metamodels.load(user).getEClassifier("Leaf");

    assertThat(leaf.getESuperTypes()).containsExactly((EClass) own.getEClassifier("Node"));
    assertThat(metamodels.load(files.treeEcore())).isSameAs(own);
    Metamodels other = new Metamodels();
    other.register(leaf.getEPackage());
    assertThat(other.find("urn:tree")).isSameAs(own);
  }

  @Test
  void knowsEcoreByItsPlaceInEclipse() {
    String text =
        "ecore:EDataType platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore#//EString";
    EPackage loaded = metamodels.load(files.ecore("a", type("A", "", attribute("x", text, ""))));
    assertThat(((EClass) loaded.getEClassifier("A")).getEStructuralFeature("x").getEType())
        .isSameAs(EcorePackage.Literals.ESTRING);
  }

  @Test
  void schemaLocationsAreReadFromTheRootTagAlone() {
    files.treeEcore();
    String locations =
        "urn:gone gone.ecore urn:code java://java.lang.Object urn:tree ../tree.ecore";
    metamodels.addSchemaLocations(
        files.write(
            "in/m.xmi", "<t:Node" + NAMESPACES + " xsi:schemaLocation='" + locations + "'><"));
    assertThat(metamodels.nsUris()).containsExactly("urn:tree");
  }

  @Test
  void valuesOfOtherThanPlainJavaTypesStayText() {
    String stream =
        "<eClassifiers xsi:type='ecore:EDataType' name='Stream'"
            + " instanceClassName='java.io.FileOutputStream'/>";
    Path victim = files.folder().resolve("victim");
    EPackage loaded =
        metamodels.load(
            files.ecore("tree", stream + type("Node", "", attribute("out", "#//Stream", ""))));
    Resource model = Models.load(files.model("m.xmi", "<out>" + victim + "</out>"), loaded);

    assertThat(SampleFiles.get(model.getContents().get(0), "out")).isEqualTo(victim.toString());
    assertThat(victim).doesNotExist();
  }

  @Test
  void reportsADeclaredPackageWhoseClassIsMissing() throws IOException {
    files.write(
        "plugin.xml",
        "<plugin><extension point='org.eclipse.emf.ecore.generated_package'>"
            + "<package uri='urn:lost' class='com.acme.Lost'/></extension></plugin>");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {files.folder().toUri().toURL()})) {
      metamodels.useClassLoader(loader);
      assertThat(metamodels.nsUris()).containsExactly("urn:lost");
      assertThat(faultOf(() -> metamodels.find("urn:lost"))).hasMessageContaining("com.acme.Lost");
    }
  }

  static Stream<Arguments> brokenMetamodels() {
    String oneWay = reference("x", "#//A", "eOpposite='#//A/y'") + reference("y", "#//A", "");
    return Stream.of(
        arguments(type("A", "", reference("x", "#//Nope", "")), "//Nope"),
        arguments(type("A", "", attribute("x", ECORE + "EStrin", "")), "//EStrin"),
        arguments(type("A", "eSuperTypes='gone.ecore#//B'"), "there is no file"),
        arguments(type("A", "", attribute("x", "#//A", "")), "needs a data type"),
        arguments(type("A", "", reference("x", ECORE + "EInt", "")), "needs a class"),
        arguments(type("A", "", oneWay), "does not name it back"),
        arguments(type("A", "eSuperTypes='#//B'") + type("B", "eSuperTypes='#//A'"), "from itself"),
        arguments(type("A", "") + type("A", ""), "two elements named 'A'"),
        arguments(
            type("A", "", attribute("x", ECORE + "EInt", "defaultValueLiteral='no'")),
            "valid EInt"),
        arguments(
            type("A", "", attribute("x", ECORE + "EJavaClass", "defaultValueLiteral='X'")),
            "Java class"));
  }

  @ParameterizedTest
  @MethodSource("brokenMetamodels")
  void aFlawIsAWarningUntilAPatternNeedsThePart(String content, String message) {
    EPackage loaded = metamodels.load(files.ecore("a", content + type("Sound", "")));

    Patterns other = Patterns.parse("pattern p(s: Sound) { Sound(s); }", loaded);
    assertThat(other.warnings().get(0)).contains("a.ecore:2:", "warning", message);
    assertThat(faultOf(() -> Patterns.parse("pattern p(a: A) { A.x(a, _); }", loaded)))
        .hasMessageContainingAll("a.ecore:2:", message);
  }

  @Test
  void anEnumDefaultMayBeANameAndAnOddPrefixIsReplaced() {
    String mode =
        "<eClassifiers xsi:type='ecore:EEnum' name='Mode'><eLiterals name='A' literal='a'/><eLiterals name='B' literal='b' value='1'/></eClassifiers>";
    Path file =
        files.ecore(
            "tree",
            mode + type("Node", "", attribute("mode", "#//Mode", "defaultValueLiteral='B'")));
    files.write(
        "tree.ecore", TextFiles.read(file).replace("nsPrefix='tree'", "nsPrefix='my tree/1'"));
    EPackage loaded = metamodels.load(file);

    Models.save(Models.load(files.model("m.xmi", ""), loaded), files.folder().resolve("out.xmi"));

    EObject node = Models.load(files.folder().resolve("out.xmi"), loaded).getContents().get(0);
    assertThat(SampleFiles.get(node, "mode")).hasToString("b");
  }

  @Test
  void filesWhosePackagesHaveNoNsUriStayApart() {
    for (String name : List.of("One", "Two")) {
      Path file =
          files.write(
              name + ".ecore",
              "<xmi:XMI xmlns:ecore='http://www.eclipse.org/emf/2002/Ecore'"
                  + NAMESPACES
                  + ">"
                  + "<ecore:EPackage name='PrimitiveTypes'><eClassifiers xsi:type='ecore:EDataType' name='Integer'/></ecore:EPackage>"
                  + "<ecore:EPackage name='"
                  + name
                  + "'>"
                  + type("A", "", attribute("n", "/0/Integer", ""))
                  + "</ecore:EPackage></xmi:XMI>");
      assertThat(metamodels.load(file).getNsURI()).isEqualTo(name);
    }

    Resource model = ModelFiles.load(files.write("m.xmi", "<A xmlns='Two' n='7'/>"), metamodels);

    assertThat(SampleFiles.get(model.getContents().get(0), "n")).isEqualTo(7);
  }

  @Test
  void aMissingSupertypeStopsOnlyWhatItCouldChange() {
    metamodels.load(files.ecore("base", type("Named", "")));
    metamodels.load(
        files.ecore(
            "tree", type("Node", "eSuperTypes='platform:/plugin/gone/other.ecore#//Named'")));
    Resource model = ModelFiles.load(files.model("m.xmi", ""), metamodels);
    Patterns patterns =
        Patterns.parse(
            "pattern node(n: Node) { Node(n); } pattern named(n: Named) { Named(n); }",
            metamodels.find("urn:base"),
            metamodels.find("urn:tree"));

    try (QueryEngine engine = QueryEngine.on(model, patterns)) {
      assertThat(engine.count("node")).isOne();
      assertThat(faultOf(() -> engine.count("named")))
          .hasMessageContainingAll("supertype of Node", "workspace(...)");
    }
    assertThat(faultOf(() -> ModelFiles.load(files.model("m.xmi", "<label>a</label>"), metamodels)))
        .hasMessageContaining("supertype of Node");
  }
}

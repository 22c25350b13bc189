package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.io.Locations;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.uml2.types.TypesPackage;
import org.eclipse.uml2.uml.AggregationKind;
import org.eclipse.uml2.uml.Association;
import org.eclipse.uml2.uml.Model;
import org.eclipse.uml2.uml.Profile;
import org.eclipse.uml2.uml.Stereotype;
import org.eclipse.uml2.uml.UMLFactory;
import org.eclipse.uml2.uml.UMLPackage;
import org.eclipse.uml2.uml.resource.UMLResource;
import org.eclipse.uml2.uml.util.UMLUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that UML2 writes, and reads back. */
class UmlTest {
  private static final String IMPORT = "import \"" + UMLPackage.eNS_URI + "\"\n";
  private static final String JARS =
      jarOf(UMLPackage.class) + File.pathSeparator + jarOf(TypesPackage.class);

  @TempDir Path folder;
  private Path model;

  static String jarOf(Class<?> type) {
    return Path.of(
            java.net.URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  /** Two associated classes, one with a behaviour and a stereotype. The profile is a library. */
  @BeforeEach
  void writeWithUml2() throws IOException {
    ResourceSet set = uml2();
    Model metamodel = UMLFactory.eINSTANCE.createModel();
    metamodel.setName("UML");
    org.eclipse.uml2.uml.Class metaclass = metamodel.createOwnedClass("Class", false);
    Profile profile = UMLFactory.eINSTANCE.createProfile();
    profile.setName("db");
    profile.setURI("urn:db");
    Model shop = UMLFactory.eINSTANCE.createModel();
    model = folder.resolve("shop.uml");
    set.createResource(URI.createURI(UMLResource.UML_METAMODEL_URI)).getContents().add(metamodel);
    set.createResource(URI.createURI("pathmap://DB/db.profile.uml")).getContents().add(profile);
    set.createResource(Locations.uriOf(model)).getContents().add(shop);
    Stereotype table = profile.createOwnedStereotype("Table", false);
    table.createOwnedAttribute("rows", profile.createOwnedPrimitiveType("String"));
    org.eclipse.uml2.uml.Property base = table.createOwnedAttribute("base_Class", metaclass);
    org.eclipse.uml2.uml.Extension extension = UMLFactory.eINSTANCE.createExtension();
    profile.getPackagedElements().add(extension);
    extension
        .createOwnedEnd("extension_Table", table, UMLPackage.Literals.EXTENSION_END)
        .setAggregation(AggregationKind.COMPOSITE_LITERAL);
    extension.getMemberEnds().add(base);
    EPackage definition = profile.define();
    EClass application = (EClass) definition.getEClassifier("Table");
    application.getEStructuralFeature("base_Class").setEType(UMLPackage.Literals.CLASS);
    shop.applyProfile(profile);
    org.eclipse.uml2.uml.Class order = shop.createOwnedClass("Order", false);
    order.createClassifierBehavior("life", UMLPackage.Literals.STATE_MACHINE);
    order.createAssociation(
        true,
        AggregationKind.NONE_LITERAL,
        "items",
        0,
        -1,
        shop.createOwnedClass("Item", false),
        false,
        AggregationKind.NONE_LITERAL,
        "order",
        1,
        1);
    EObject applied = EcoreUtil.create(application);
    shop.eResource().getContents().add(applied);
    applied.eSet(application.getEStructuralFeature("base_Class"), order);
    applied.eSet(application.getEStructuralFeature("rows"), "many");
    for (Resource resource : List.copyOf(set.getResources())) {
      resource.save(Map.of());
    }
  }

  @Test
  void stereotypesAreQueriedValidatedAndExploredAndUml2ReadsTheResult() throws IOException {
    Path problem =
        write(
            IMPORT
                + """
                import "urn:db"
                @Constraint(key = {c}, severity = "error", message = "$c.name$ has many rows")
                pattern large(c: Class) { Table.base_Class(t, c); Table.rows(t, "many"); }
                rule split(t: Table) { Table.rows(t, "many"); } then { t.rows = "few"; }
                goal small: neg find large(_);
                """);

    assertThat(run("validate", problem, library()).exits(1).out())
        .contains("shop.uml:", "Order has many rows");
    run("explore", problem, library(), "--self-check", "--out", folder.resolve("out")).exits(0);

    org.eclipse.uml2.uml.Class order = orderIn(folder.resolve("out/model-1.uml"));
    assertThat(order.getValue(order.getAppliedStereotype("db::Table"), "rows")).isEqualTo("few");
    assertThat(order.getClassifierBehavior()).isSameAs(order.getOwnedBehavior("life")).isNotNull();
    assertThat(order.getAssociations().get(0).getMemberEnds()).hasSize(2);
    assertThat(folder.resolve("out/model-1.uml"))
        .content()
        .contains("pathmap://DB/")
        .doesNotContain("lib/");
  }

  @Test
  void aModelInYamlMayHaveGeneratedClasses() throws IOException {
    model =
        Files.writeString(
            folder.resolve("m.yaml"),
            "eClass: Model\npackagedElement: [{eClass: Class, name: no}]");

    assertThat(run("query", write(IMPORT + "pattern p(n) { Class.name(_, n); }")).exits(0).out())
        .contains("n=no");
  }

  @Test
  void aLinkIntoAProfileIsNotPassedOverInSilence() throws IOException {
    Path problem =
        write(
            IMPORT
                + "pattern p(a) { ProfileApplication.appliedProfile(a, _); } pattern c(c: Class) { Class(c); }");

    assertThat(run("query", problem, library(), "--pattern", "c").exits(0).err()).isEmpty();
    run("query", problem, library()).refuses("leads into a profile");
  }

  @Test
  void theStereotypesOfAMissingProfileSurvive() throws IOException {
    Path problem =
        write(
            IMPORT
                + "rule close(c: Class) { Class.name(c, \"Order\"); Class.isLeaf(c, false); } then { c.isLeaf = true; }");
    Path out = folder.resolve("closed.uml");

    assertThat(run("transform", problem, "--out", out).exits(0).err())
        .contains("the profile 'urn:db' was not found");

    org.eclipse.uml2.uml.Class order = orderIn(out);
    assertThat(order.isLeaf()).isTrue();
    assertThat(order.getValue(order.getAppliedStereotype("db::Table"), "rows")).isEqualTo("many");
  }

  /** Each rule changes a subset, so UML2's own code changes another reference with it. */
  @Test
  void subsetsHoldInEveryStateAndInTheResult() throws IOException {
    Path problem =
        write(
            IMPORT
                + """
                rule addEnd(a: Association) limit 1 { Association(a); } then { let p = new Property; a.ownedEnd += p; }
                rule dropEnd(p: Property) limit 1 { Association.ownedEnd(_, p); Property.name(p, "order"); } then { delete p; }
                rule move(b: Behavior, c: Class) limit 1 { Behavior(b); Class.name(c, "Item"); } then { c.ownedBehavior += b; }
                goal g: count Association.memberEnd(_, _) == 3 && neg Class.classifierBehavior(_, _);
                """);

    assertThat(
            run("states", problem, library(), "--self-check", "--json")
                .exits(0)
                .json()
                .get("states")
                .asInt())
        .isEqualTo(8);
    assertThat(run("explore", problem, library(), "--out", folder.resolve("out")).exits(0).out())
        .contains("optimal", "2 steps");

    org.eclipse.uml2.uml.Class order = orderIn(folder.resolve("out/model-1.uml"));
    assertThat(order.getClassifierBehavior()).isNull();
    assertThat(order.getModel().getOwnedTypes())
        .filteredOn(Association.class::isInstance)
        .singleElement()
        .satisfies(type -> assertThat(((Association) type).getMemberEnds()).hasSize(3));
  }

  @Test
  void theMetamodelOfUmlItselfLoads() throws IOException {
    Path ecore = folder.resolve("UML.ecore");
    try (InputStream in = UMLPackage.class.getResourceAsStream("/model/UML.ecore")) {
      Files.writeString(
          ecore,
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace(UMLPackage.eNS_URI + '"', "urn:uml\""));
    }
    model = FieldFilesTest.SAMPLES.resolve("uml-generated-classes/model.uml");
    assertThat(run("query", model.resolveSibling("q.vql"), "--count").out()).contains("1 match");

    model =
        Files.writeString(
            folder.resolve("m.uml"),
            Files.readString(model).replace(UMLPackage.eNS_URI, "urn:uml"));
    assertThat(
            run("query", write("import \"UML.ecore\" pattern p(n) { Class.name(_, n); }"))
                .exits(0)
                .out())
        .contains("n=Order");
  }

  @Tag("shared-data")
  @ParameterizedTest
  @CsvSource({
    "Test_Ping_Pong/model/model.uml, 0",
    "SimpleModelWithExternalClass/ExternalClass.uml, 1"
  })
  void aPapyrusModelIsSavedWhole(String name, int stereotypes) throws IOException {
    model = FieldFilesTest.DATA.resolve("uml/" + name).normalize();
    Path out = folder.resolve("out/model-1.uml");

    run(
            "explore",
            write(
                IMPORT + "rule r(c: Class) { Class(c); } then { c.isLeaf = true; } goal g: true;"),
            "--out",
            out.getParent())
        .exits(0);

    Resource saved = uml2().getResource(Locations.uriOf(out), true);
    assertThat(saved.getContents()).hasSize(1 + stereotypes);
    assertThat(saved.getContents().subList(1, 1 + stereotypes))
        .allMatch(
            application -> UMLUtil.getStereotype(application).getName().equals("ExternalEntity"));
    assertThat(attributesOf(out)).containsAll(attributesOf(model));
  }

  private static List<String> attributesOf(Path file) throws IOException {
    return Pattern.compile("[\\w:]+=\"[^\"]*\"")
        .matcher(Files.readString(file))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private String library() {
    return "--map=pathmap://DB/=" + folder.resolve("lib");
  }

  private Outcome run(String command, Path problem, Object... options) {
    return Outcome.of(
        Stream.concat(
                Stream.of(command, problem, "-m", model, "--classpath", JARS), Stream.of(options))
            .toArray());
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("p.cairn"), text);
  }

  private org.eclipse.uml2.uml.Class orderIn(Path file) {
    Resource resource = uml2().getResource(Locations.uriOf(file), true);
    assertThat(resource.getErrors()).isEmpty();
    return (org.eclipse.uml2.uml.Class)
        ((Model) resource.getContents().get(0)).getOwnedType("Order");
  }

  private ResourceSet uml2() {
    ResourceSet set = new ResourceSetImpl();
    set.getPackageRegistry().put(UMLPackage.eNS_URI, UMLPackage.eINSTANCE);
    set.getLoadOptions().put(XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false);
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("uml", UMLResource.Factory.INSTANCE);
    for (String prefix :
        List.of(
            "pathmap://DB/",
            UMLResource.METAMODELS_PATHMAP,
            UMLResource.PROFILES_PATHMAP,
            UMLResource.LIBRARIES_PATHMAP)) {
      set.getURIConverter()
          .getURIMap()
          .put(URI.createURI(prefix), Locations.uriOf(folder.resolve("lib")).appendSegment(""));
    }
    // UML2 tries the namespace of a link as a URL, and a test opens none.
    set.getURIConverter()
        .getURIHandlers()
        .removeIf(handler -> !(handler instanceof FileURIHandlerImpl));
    return set;
  }
}

package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.ECORE;
import static dev.cairn.matcher.internal.io.SampleFiles.faultOf;
import static dev.cairn.matcher.internal.io.SampleFiles.get;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Models;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A schema with no namespace, mixed text, an attribute named href and a restricted boolean. */
class SchemaXmlTest {
  private static final String PAGE =
      "<page href=\"a.html\" is-new=\"1\">Some <b>bold</b> text</page>";

  private SampleFiles files;
  private EPackage pages;

  @BeforeEach
  void loadMetamodel(@TempDir Path folder) {
    files = new SampleFiles(folder);
    String mixed =
        feature(
            "EAttribute",
            "mixed",
            ECORE + "EFeatureMapEntry",
            "upperBound='-1' unique='false'",
            "name=:mixed kind=elementWildcard");
    String member = "derived='true' transient='true' volatile='true'";
    pages =
        Models.loadMetamodel(
            files.ecore(
                "pages",
                annotation("qualified=false")
                    + SampleFiles.type(
                        "DocumentRoot",
                        "",
                        annotation("name= kind=mixed"),
                        mixed,
                        feature(
                            "EReference",
                            "page",
                            "#//Page",
                            member + " containment='true' upperBound='-2'",
                            "name=page kind=element"))
                    + SampleFiles.type(
                        "Page",
                        "",
                        annotation("name=Page kind=mixed"),
                        mixed,
                        feature(
                            "EAttribute", "bold", ECORE + "EString", member, "name=b kind=element"),
                        feature(
                            "EAttribute",
                            "href",
                            ECORE + "EString",
                            "",
                            "name=href kind=attribute"),
                        feature("EAttribute", "isNew", "#//Flag", "", "name=is-new kind=attribute"))
                    + "<eClassifiers xsi:type='ecore:EDataType' name='Flag' instanceClassName='boolean'>"
                    + annotation(
                        "name=Flag baseType=http://www.eclipse.org/emf/2003/XMLType#boolean")
                    + "</eClassifiers>"));
  }

  @Test
  void aDocumentIsReadAndSavedByItsSchema() {
    Resource model = Models.load(files.write("a.page", PAGE), pages);
    Path copy = files.folder().resolve("b.page");

    Models.save(model, copy);

    Object page = get(model.getContents().get(0), "page");
    assertThat(List.of(get(page, "href"), get(page, "isNew"), get(page, "bold")))
        .containsExactly("a.html", true, "bold");
    assertThat(TextFiles.read(copy)).contains(PAGE.replace("\"1\"", "\"true\""));
  }

  @Test
  void mixedTextIsNotLostInXmi() {
    Resource model = Models.load(files.write("a.xml", PAGE), pages);

    assertThat(faultOf(() -> Models.save(model, files.folder().resolve("a.xmi"))))
        .hasMessageContaining("name an .xml file");
  }

  @Test
  void xmiOfTheSameMetamodelStillLoads() {
    Resource model =
        Models.load(files.write("a.xml", "<p:Page xmlns:p='urn:pages' isNew='true'/>"), pages);

    assertThat(get(model.getContents().get(0), "isNew")).isEqualTo(true);
  }

  private static String feature(
      String kind, String name, String type, String flags, String details) {
    return "<eStructuralFeatures xsi:type='ecore:%s' name='%s' eType='%s' %s>%s</eStructuralFeatures>"
        .formatted(kind, name, type, flags, annotation(details));
  }

  private static String annotation(String details) {
    return "<eAnnotations source='"
        + ExtendedMetaData.ANNOTATION_URI
        + "'>"
        + details.replaceAll("(\\w+)=(\\S*)", "<details key='$1' value='$2'/>")
        + "</eAnnotations>";
  }
}

package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.faultOf;
import static dev.cairn.matcher.internal.io.SampleFiles.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlawedModelsTest {
  private static final String PATTERNS =
      """
      pattern size(n: Node, s) { Node.size(n, s); }
      pattern stones(s: Stone) { Stone(s); }
      pattern shapes(s: Shape) { Shape(s); }
      pattern name(n: Node) { Node.name(n, _); }
      pattern payload(n: Node) { Node.payload(n, _); }
      pattern next(n: Node) { Node.next(n, _); }
      pattern last(n: Node) { neg find next(n); }
      pattern nextSize(n: Node) { Node(n); check(n.next.size > 0); }
      pattern staff(n: Node) { Node.staff(n, _); }
      """;

  private SampleFiles files;
  private EPackage tree;

  @BeforeEach
  void loadMetamodel(@TempDir Path folder) {
    files = new SampleFiles(folder);
    tree = Models.loadMetamodel(files.treeEcore());
    files.model("other.xmi", "<children name='x' boss='y'/><children name='y'/>");
    files.write("broken.xmi", "<a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <children next='gone.xmi#a'/>                  | there is no file    | next last nextSize
          <children next='other.xmi#a'/>                 | nothing in 'other   | next last nextSize
          <children next='broken.xmi#a'/>                | truncated           | next last nextSize
          <boss href='pathmap://L/a.xmi#b'/>             | map("pathmap://L/", | staff
          <stones href='gone.xmi#a'/>                    | there is no file    | stones
          <children name='a'/><children name='a'/>       | duplicate ID 'a'    | name
          <children xmi:id='a' next='a'/><children xmi:id='a'/> | duplicate ID 'a' | next last nextSize
          <children payload='ACED0005'/>                 | never loaded        | payload
          <size>1</size><size>2</size>                   | has several         | size nextSize
          <children name='a' staff='other.xmi#x'/>       | names another       | staff
          """)
  void aFlawStopsExactlyThePatternsThatReadIt(String content, String cause, String stopped) {
    Path file = files.model("m.xmi", content);
    Resource model = Models.load(file, tree);
    Patterns patterns = Patterns.parse(PATTERNS, tree);
    List<String> refused = new ArrayList<>();

    try (QueryEngine engine = QueryEngine.on(model.getResourceSet(), patterns)) {
      for (String name : patterns.names()) {
        try {
          engine.count(name);
        } catch (InputException fault) {
          assertThat(fault).hasMessageContainingAll(".xmi:2:", cause);
          refused.add(name);
        }
      }
    }

    assertThat(refused).containsExactlyInAnyOrder(stopped.split(" "));
    assertThat(Models.warnings(model).get(0)).contains(".xmi:2:", "warning", cause);
  }

  @Test
  void whatWasNotReadIsSavedAsItWas() {
    List<String> parts =
        List.of(
            "payload=\"ACED0005\"",
            "href=\"pathmap://L/a.xmi#b\"",
            "href=\"platform:/plugin/p/a.xmi#//@x.1\"");
    Path file =
        files.model(
            "m.xmi", "<children %s><next %s/><friends %s/></children>".formatted(parts.toArray()));
    Path copy = files.folder().resolve("out/copy.xmi");

    Models.save(Models.load(file, tree), copy);

    assertThat(TextFiles.read(copy)).contains(parts);
  }

  @Test
  void aMendedLinkStopsNothing() {
    Resource model = Models.load(files.model("m.xmi", "<next href='gone.xmi#a'/>"), tree);
    EObject root = model.getContents().get(0);

    root.eSet(root.eClass().getEStructuralFeature("next"), root);

    try (QueryEngine engine = QueryEngine.on(model, Patterns.parse(PATTERNS, tree))) {
      assertThat(engine.count("next")).isOne();
    }
  }

  @Test
  void bytesOfACodePageMayStandInComments() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    String model = TextFiles.read(files.model("m.xmi", "<!-- Jürgen’s -->%s<children name='a'/>"));
    Path file = Files.writeString(files.folder().resolve("m.xmi"), model.formatted(""), windows);
    Path patterns = files.folder().resolve("p.vql");

    assertThat(get(Models.load(file, tree).getEObject("a"), "name")).isEqualTo("a");
    Files.writeString(
        patterns, "// é'\npattern p(n: Node) { /* ü */ Node.name(n, \"//\"); }", windows);
    assertThat(Patterns.load(patterns, tree).names()).containsExactly("p");

    Files.writeString(file, model.formatted("<name><![CDATA[<!-- é -->]]></name>"), windows);
    assertThat(faultOf(() -> Models.load(file, tree)))
        .hasMessageContainingAll("m.xmi:2:38", "0xE9");
    Files.writeString(patterns, "// ü\npattern p(n: Node) { Node.name(n, \"// é\"); }", windows);
    assertThat(faultOf(() -> Patterns.load(patterns, tree)))
        .hasMessageContainingAll("p.vql:2:39", "0xE9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2030-02-30",
        "2030-13-01",
        "2029-02-29T10:00",
        "2030-01-01T25:00:00Z",
        "2030-01-01T10:61"
      })
  void anImpossibleDateIsAnError(String date) {
    assertThatThrownBy(() -> Literals.parse(EcorePackage.Literals.EDATE, date))
        .hasMessageContaining("no such day");
    assertThat(Literals.parse(EcorePackage.Literals.EDATE, "2028-02-29T24:00"))
        .isEqualTo(Date.from(Instant.parse("2028-03-01T00:00:00Z")));
  }
}

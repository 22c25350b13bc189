package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

/** Files as other tools save them. */
class FieldFilesTest {
  static final Path SAMPLES = ManualPage.ROOT.resolve("cli/src/test/resources/dev/cairn/cli/field");
  static final Path DATA = ManualPage.ROOT.resolve("../shared/data/field");
  private static final Path NETS = ManualPage.ROOT.resolve("examples/petrinet/petrinet.cairn");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "feature-in-annotation, 2 matches,",
    "opposite-in-annotation, 1 match,",
    "library-link, 2 matches, --map pathmap://LAB_LIBRARY/=FOLDER",
    "no-nsuri, 2 matches,",
    "unused-feature-refuses-metamodel, 1 match, Job.cache",
    "schema-location-other-namespace, 1 match,",
    "platform-plugin-link, 2 matches,",
    "workspace-link-nested-projects, 2 matches,"
  })
  void aSampleIsQueried(String name, String count, String warning) throws IOException {
    List<Object> options = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SAMPLES.resolve(name))) {
      files
          .filter(
              file -> file.toString().contains("org.acme") && file.toString().endsWith(".ecore"))
          .sorted(Comparator.reverseOrder())
          .forEach(file -> options.addAll(List.of("--metamodel", file)));
    }

    Outcome outcome = query(name, options.toArray()).exits(0);

    assertThat(outcome.out()).isEqualToIgnoringNewLines("found: " + count);
    assertThat(outcome.err().lines())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(line -> line.contains(warning));
  }

  @Test
  void aWorkspaceGivesTheMetamodelsOfAnImport() {
    assertThat(
            query("platform-plugin-link", "--workspace", SAMPLES.resolve("platform-plugin-link"))
                .out())
        .contains("2 matches");
  }

  @Test
  void aPatternThatCannotRunStopsOnlyTheJobsThatNeedIt() throws IOException {
    String name = "one-imperative-pattern";
    assertThat(query(name, "--pattern", "big").exits(0).out()).contains("big: 1 match");
    query(name).refuses("q.vql:3:45", "'val' is not supported");

    String rules =
        "include \"%s\" rule shrink(v: Vm) { find big(v); } then { v.size = 1; }"
            .formatted(slashes(SAMPLES.resolve(name + "/q.vql")));
    Path model = SAMPLES.resolve(name + "/model.xmi");
    Outcome.of("explore", write("a.cairn", rules + "goal g: neg find big(_);"), "-m", model)
        .exits(0);
    Path needing = write("b.cairn", rules + "goal g: neg find odd(_);");
    Outcome.of("explore", needing, "-m", model).refuses("'val' is not supported");
    Outcome.of("query", needing, "-m", model, "--pattern", "big").exits(0);
  }

  @Test
  void anUnresolvedLinkIsNotTakenForAMissingOne() throws IOException {
    write("a.emf", "package a; class Tool { ref Tool[1] kind; }");
    write("m.yaml", "kind: pathmap://L/a.xmi#b");
    String problem = "import \"a.emf\" model \"m.yaml\"; goal g: true; ";

    Outcome.of("explore", write("a.cairn", problem)).exits(0);
    Outcome.of("explore", write("b.cairn", problem + "multiplicities;"))
        .refuses("--map pathmap://L/");
  }

  @Test
  void aLibraryOfCairnsIsTheUsersOnlyOnTheirClassPath() throws ClassNotFoundException {
    query("guava-on-classpath").refuses("cannot be called");
    String guava = UmlTest.jarOf(Class.forName("com.google.common.net.InetAddresses"));
    assertThat(query("guava-on-classpath", "--classpath", guava).exits(0).out())
        .contains("1 match");
  }

  @Test
  void aLibraryIsNeededByWhatReadsItAndCopiedOnlyIfChanged() throws IOException {
    Path lab = SAMPLES.resolve("library-link");
    write(
        "standard.xmi",
        "<lab:Tool xmlns:lab='urn:lab' xmlns:xmi='http://www.omg.org/XMI' xmi:id='cutter' name='cutter'/>");
    String text =
        "import \"%s\" model \"%s\"; rule mark(t: Tool, k: Tool) limit 1 { Tool.kind(t, k); } then { %s.name = \"done\"; }";
    String map = "--map=pathmap://LAB_LIBRARY/=" + folder;
    Path out = folder.resolve("out/m.xmi");

    Path own =
        write(
            "own.cairn",
            text.formatted(
                slashes(lab.resolve("lab.ecore")), slashes(lab.resolve("model.xmi")), "t"));
    Outcome.of("states", own).refuses("model.xmi:3", "--map pathmap://LAB_LIBRARY/=FOLDER");
    Outcome.of("transform", own, map, "--out", out).exits(0);
    assertThat(out)
        .content()
        .contains("name=\"done\"", "pathmap://LAB_LIBRARY/standard.xmi#cutter");
    assertThat(out.getParent().toFile().list()).containsExactly("m.xmi");

    Outcome.of(
            "transform",
            write("lib.cairn", Files.readString(own).replace("t.name", "k.name")),
            map,
            "--out",
            out)
        .exits(0);
    assertThat(out).content().contains("m.2.xmi#cutter");
    assertThat(folder.resolve("out/m.2.xmi")).content().contains("name=\"done\"");
  }

  @ParameterizedTest
  @CsvSource({
    "pnml-tapaal-silent, 3",
    "pnml-woped-subprocess-silent, 3",
    "pnml-pipe-defaults, 3",
    "pnml-net-type, 2"
  })
  void aNetHasItsStates(String name, int states) {
    assertThat(states(SAMPLES.resolve(name + "/net.pnml"))).isEqualTo(states);
  }

  @Test
  void aNetWithInhibitorsIsSavedAsOne() {
    Path out = folder.resolve("o.pnml");
    Outcome.of(
            "transform",
            NETS,
            "-m",
            SAMPLES.resolve("pnml-inhibitor-output/inh.pnml"),
            "--out",
            out)
        .exits(0);

    assertThat(List.of(out, NETS.resolveSibling("bakery.pnml")))
        .allSatisfy(
            file ->
                assertThat(file)
                    .content()
                    .contains("/inhibitorptnet\"", "<arctype>inhibitor</arctype>"));
  }

  @Test
  void xmlIsSavedSoThatItFollowsItsSchema() throws IOException, SAXException {
    Path sample = SAMPLES.resolve("xsd-xml");
    javax.xml.validation.Validator schema =
        javax.xml.validation.SchemaFactory.newDefaultInstance()
            .newSchema(sample.resolve("lib.xsd").toFile())
            .newValidator();
    Path problem = sample.resolve("lend.cairn");
    Path input = ManualPage.ROOT.resolve("cli/src/test/fuzz/schema/lib.xml");

    assertThat(
            Outcome.of("query", sample.resolve("p.vql"), "-m", sample.resolve("lib.xml"), "--count")
                .out())
        .contains("2 matches");
    Outcome.of("explore", problem, "-m", input, "--self-check", "--out", folder).exits(0);
    Outcome.of(
            "replay",
            problem,
            folder.resolve("plan-1.json"),
            "-m",
            input,
            "--out",
            folder.resolve("a.xml"))
        .exits(0);
    for (String step : List.of("a.xml b.yaml", "b.yaml c.xmi", "c.xmi d.xml")) {
      String[] files = step.split(" ");
      Outcome.of(
              "convert",
              folder.resolve(files[0]),
              folder.resolve(files[1]),
              "--metamodel",
              sample.resolve("lib.ecore"))
          .exits(0);
    }

    for (String name : List.of("a.xml", "d.xml")) {
      schema.validate(new javax.xml.transform.stream.StreamSource(folder.resolve(name).toFile()));
      assertThat(folder.resolve(name))
          .content()
          .contains("book-item", "on-loan=\"true\"", "c &amp; d");
    }
    assertThat(folder.resolve("a.xml")).content().contains("schemaLocation=\"urn:lib lib.xsd\"");
  }

  /** WoPeD's has 12 by hand: p1, two places of one branch by five of the other, and p6. */
  @Tag("shared-data")
  @ParameterizedTest
  @CsvSource({
    "tapaal-ltl_kbound, 3",
    "woped-Subprocesses, 12",
    "pipe-inhibitorArc, 1",
    "jbpt-M1, 1"
  })
  void aRealNetHasItsStates(String name, int states) {
    assertThat(states(DATA.resolve("pnml/" + name + ".pnml"))).isEqualTo(states);
  }

  @Tag("shared-data")
  @Test
  void palladiosExampleLoadsFromThreeCheckouts() throws IOException {
    Path patterns =
        write(
            "p.vql",
            """
            import "http://palladiosimulator.org/PalladioComponentModel/5.2"
            pattern all(x: EObject) { EObject(x); }
            pattern needs(name) { ParametricResourceDemand.requiredResource_ParametricResourceDemand.entityName(_, name); }
            """);
    Path palladio = DATA.resolve("palladio");
    Path example = palladio.resolve("examples/Acquire_Example");
    Path model = example.resolve("AcquireExample.repository");
    String map =
        "--map=pathmap://PCM_MODELS/="
            + palladio.resolve("core/bundles/org.palladiosimulator.pcm.resources/defaultModels");

    assertThat(
            Outcome.of(
                    "query",
                    patterns,
                    "-m",
                    model,
                    "--workspace",
                    palladio,
                    "--pattern",
                    "all",
                    "--count")
                .out())
        .contains("23 matches");
    assertThat(
            Outcome.of(
                    "query",
                    patterns,
                    "-m",
                    model,
                    "--workspace",
                    palladio,
                    map,
                    "--pattern",
                    "needs")
                .out())
        .contains("name=CPU");
    for (String name : example.toFile().list()) {
      Outcome.of("query", patterns, "-m", example.resolve(name), "--workspace", palladio, map)
          .exits(0);
    }
  }

  private static int states(Path net) {
    return Outcome.of("states", NETS, "-m", net, "--json").exits(0).json().get("states").asInt();
  }

  private static Outcome query(String name, Object... options) {
    Path sample = SAMPLES.resolve(name);
    Stream<Object> command =
        Stream.of("query", sample.resolve("q.vql"), "-m", sample.resolve("model.xmi"), "--count");
    return Outcome.of(Stream.concat(command, Stream.of(options)).toArray());
  }

  private static String slashes(Path file) {
    return file.toString().replace('\\', '/');
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}

package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** A name stays text, whatever it holds and wherever it goes. */
class HostileNamesTest extends YardFiles {
  private static final String MARKUP = "=1+1;@A1,\"'</script><b>]]>&amp;\\N";
  private static final String CONTROLS = "\u001b[2J\u009b\u0085\u2028\r";
  private static final String RAW_CONTROL = "[\\p{Cc}&&[^\\n\\t]]";

  @BeforeEach
  void renameATank() throws IOException {
    edit("yard.xmi", "version=\"1.0\"", "version=\"1.1\"");
    edit("yard.xmi", "t2", inXml(MARKUP + CONTROLS));
    addToProblem(
        "@Constraint(location = t, message = \"$t.name$\") pattern any(t: Tank) { Tank(t); } probe tanks: count Tank(_);");
  }

  @Test
  void nothingSteersTheTerminal() throws IOException {
    for (String command : List.of("explore", "query", "validate")) {
      assertThat(run(command).out()).contains(MARKUP).doesNotContainPattern(RAW_CONTROL);
      Outcome json = run(command, "--json");
      assertThat(json.out()).doesNotContainPattern(RAW_CONTROL);
      assertThat(json.json().toString()).contains("\u009b");
    }
    edit("yard.xmi", "t10", inXml(MARKUP + CONTROLS));
    assertThat(run("explore").exits(2).err())
        .contains("duplicate ID")
        .doesNotContainPattern(RAW_CONTROL);
    write("yard.cairn", CONTROLS);
    assertThat(run("query").exits(2).err()).doesNotContainPattern(RAW_CONTROL);
  }

  @Test
  void resultsKeepTheName() throws IOException {
    run("explore", "--set=wanted=4", "--out", out).exits(0);
    run("replay", out.resolve("plan-1.json"), "--set=wanted=4").exits(0);
    assertThat(valueOf(tanksIn(out.resolve("model-1.xmi")).get(1), "name"))
        .isEqualTo(MARKUP + CONTROLS);
    assertThat(read("out/plan-1.txt")).contains(MARKUP).doesNotContainPattern(RAW_CONTROL);
    assertThat(read("out/plan-1.csv"))
        .contains(";'@A1")
        .doesNotContainPattern("(?m)(^|[,;])\"?[=@]");
    assertThat(read("out/report.html")).contains("=1+1").doesNotContain("</script><b>");
  }

  @Test
  void graphsKeepTheName() throws Exception {
    run("states", "--export", out.resolve("space.graphml")).exits(0);
    assertThat(parse(out.resolve("space.graphml")).getDocumentElement().getTextContent())
        .contains(MARKUP);
    run("states", "--export", out.resolve("space.dot")).exits(0);
    assertThat(read("out/space.dot").lines().filter(line -> line.contains("=1+1")))
        .isNotEmpty()
        .allMatch(
            line ->
                line.matches(
                    " *s\\d -> s\\d \\[rule=\"fill\", label=\"([^\"\\\\]|\\\\[\"\\\\])*\"];"));
  }

  @Test
  void aNetKeepsTheName() throws Exception {
    String name = inXml(MARKUP);
    Path net =
        write(
            "net.pnml",
            "<pnml><net id='n' type='http://www.pnml.org/version-2009/grammar/ptnet'><page id='g'><place id='"
                + name
                + "'><name><text>"
                + name
                + "</text></name></place></page></net></pnml>");
    Outcome.of(
            "transform",
            ROOT.resolve("examples/petrinet/petrinet.cairn"),
            "-m",
            net,
            "--out",
            out.resolve("net.pnml"))
        .exits(0);
    assertThat(
            parse(out.resolve("net.pnml")).getElementsByTagName("place").item(0).getTextContent())
        .isEqualTo(MARKUP);
  }

  @Test
  void aSimulationReportKeepsTheNameOfAFile() throws IOException {
    Path model = Files.copy(folder.resolve("yard.xmi"), folder.resolve("&amp;'%s.xmi"));
    run("simulate", "-m", model, "--runs=2", "--out", out).exits(0);
    assertThat(read("out/report.html")).containsOnlyOnce("\"yard.cairn on &amp;'%s.xmi\"");
  }

  private static Document parse(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static String inXml(String text) {
    return text.chars().mapToObj(letter -> "&#" + letter + ";").collect(Collectors.joining());
  }
}

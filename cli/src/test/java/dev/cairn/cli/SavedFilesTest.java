package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.fuzz.Samples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people and other programs save them. */
class SavedFilesTest extends YardFiles {

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void encodingsLineEndsAndPathsChangeNothing(Charset charset, boolean marked) throws IOException {
    edit("yard.xmi", "t2", "t\u00e9\u0131");
    edit("format-1.json", "t2", "t\u00e9\u0131");
    Files.copy(ROOT.resolve("examples/petrinet/bakery.pnml"), folder.resolve("net.pnml"));
    Path odd = Files.createDirectory(folder.resolve("my files #1 100%"));
    for (String name :
        List.of(
            "yard.cairn", "levels.vql", "yard.ecore", "yard.xmi", "format-1.json", "net.pnml")) {
      Files.writeString(
          odd.resolve(name), (marked ? "\ufeff" : "") + read(name).replace("\n", "\r\n"), charset);
    }
    assertThat(
            Outcome.of(
                    "replay",
                    odd.resolve("yard.cairn"),
                    odd.resolve("format-1.json"),
                    "--out",
                    odd.resolve("a b/end.xmi"))
                .exits(0)
                .out())
        .isEqualTo(run("replay", plan).out());
    assertThat(
            Outcome.of("query", odd.resolve("levels.vql"), "-m", odd.resolve("a b/end.xmi"))
                .exits(0)
                .out())
        .contains("tank=t\u00e9\u0131, level=1");
    Path net = ROOT.resolve("examples/petrinet/petrinet.cairn");
    assertThat(Outcome.of("query", net, "-m", odd.resolve("net.pnml")).exits(0).out())
        .isEqualTo(Outcome.of("query", net, "-m", folder.resolve("net.pnml")).out());
  }

  @Test
  void anIdThatARuleRepeatsIsReported() throws IOException {
    problem =
        write(
            "rename.cairn",
            """
    import "yard.ecore"
    model "yard.xmi";
    rule rename(t: Tank, u: Tank) { Tank.name(t, "t2"); t != u; } then { t.name = u.name; u.feeds = t; }
    goal renamed: neg Tank.name(_, "t2");
    """);
    Path end = folder.resolve("end.xmi");

    assertThat(run("explore", "--out", out).exits(0).err()).contains("model-1.xmi", "the ID 't10'");
    assertThat(run("replay", out.resolve("plan-1.json"), "--out", end).exits(0).err())
        .contains("the ID 't10'");
    assertThat(run("transform", "--out", end).exits(0).err()).contains("the ID 't10'");
    List<EObject> tanks = tanksIn(end);
    assertThat(valueOf(tanks.get(0), "feeds")).isSameAs(tanks.get(1));
  }

  @Test
  void ampersandsInPathsAndNamespacesSurviveSaving() throws IOException {
    Path lab = Files.createDirectory(folder.resolve("R&D"));
    edit("yard.xmi", "<tanks name=\"t2\"/>", "<tanks name='t2'><feeds href='far.xmi#/'/></tanks>");
    write("far.xmi", "<y:Tank xmlns:y='urn:cairn:yard' level='2'/>");
    for (String name : List.of("yard.cairn", "levels.vql", "yard.ecore", "yard.xmi", "far.xmi")) {
      Files.writeString(lab.resolve(name), read(name).replace("urn:cairn:yard", "urn:a?b&amp;c"));
    }
    Path saved = folder.resolve("a&b.xmi");
    Outcome.of("transform", lab.resolve("yard.cairn"), "--out", saved).exits(0);
    assertThat(valueOf((EObject) valueOf(tanksIn(saved).get(1), "feeds"), "level")).isEqualTo(2);
    Outcome.of("query", lab.resolve("yard.cairn"), "-m", saved).exits(0);
  }

  @Test
  void rootsIdsLinksAndSubpackagesSurviveAPlan() throws IOException {
    Samples.in(folder);
    Path site = folder.resolve("site.cairn");
    edit(
        "site.cairn",
        "goal warm: Room.heat(_, 3);",
        "goal warm: Room.heat(_, 3) && count Lab(_) == 2;");
    edit(
        "site.cairn",
        "minimize heat: sum Room.heat(_, #);",
        "pattern exit(a, b) { Room.exit(a, b); }");
    Outcome.of("explore", site, "--out", out).exits(0);
    Outcome.of("replay", site, out.resolve("plan-1.json"), "--out", out.resolve("end.xmi"))
        .exits(0);
    assertThat(read("out/end.xmi").replace("end.2", "model-1.2"))
        .isEqualTo(read("out/model-1.xmi"))
        .contains("<xmi:XMI", "xmi:id=\"_1\"", "special:Lab", "href=\"model-1.2.xmi#shed\"");
    assertThat(
            Outcome.of("explore", site, "-m", out.resolve("end.xmi"), "--json")
                .exits(0)
                .json()
                .at("/solutions/0/length")
                .asInt(-1))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<tanks feeds='t10 //@tanks.1'/>|'feeds' takes one value",
        "<tanks><level>1</level><level>2</level></tanks>|'level' takes one value",
        "<tanks><feeds name='t3'/></tanks>|cannot contain one"
      })
  void noValueIsLostSilently(String tank, String complaint) throws IOException {
    edit("yard.xmi", "<tanks name=\"t2\"/>", tank);
    addToProblem("pattern fed(t: Tank) { Tank.feeds(t, _); }");
    run("query").refuses("yard.xmi:4:", complaint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"explore", "states", "replay", "query", "validate", "transform", "simulate"})
  void everyCommandRefusesAFlawThatItReads(String command) throws IOException {
    String sound = read("yard.xmi");
    addToProblem(
        "@Constraint(key = {t}, message = \"fed\") pattern fed(t: Tank) { Tank.feeds(t, _); Tank.name(t, _); } goal unfed: neg find fed(_);");
    Path other = write("other.ecore", read("yard.ecore").replace("urn:cairn:yard", "urn:other"));
    Map<String, String> faults =
        Map.of(
            sound.replace("name=\"t2\"", "feeds=\"t3\""), "unresolved link",
            sound.replace("name=\"t2\"", "feeds=\"gone.xmi#t3\""), "unresolved link",
            sound.replace("t10", "t2"), "duplicate ID 't2'",
            sound.replace("urn:cairn:yard", "urn:none"), "unknown metamodel",
            sound.replace("urn:cairn:yard", "urn:other"), "the patterns are about urn:cairn:yard");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      write("yard.xmi", fault.getKey());
      run(command, "--metamodel", other, command.equals("replay") ? plan : "--json")
          .refuses("yard.xmi", fault.getValue());
    }
  }
}

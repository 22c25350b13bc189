package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.output.OutputFolder;
import dev.cairn.cli.output.OutputGuard;
import dev.cairn.cli.output.ResultFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest extends YardFiles {
  @Test
  void writesEachPlanWithItsModel() throws IOException {
    Outcome outcome = run("explore", "--solutions", 3, "--out", out, "--json").exits(0);
    assertThat(read("out/result.json")).isEqualTo(outcome.out());
    assertThat(Outcome.parse(read("out/plan-2.json"))).isEqualTo(outcome.json().at("/solutions/1"));
    assertThat(read("out/plan-3.txt")).startsWith("3 steps, cost 3\n  1. fill(");
    assertThat(read("out/plan-3.csv").lines())
        .hasSize(4)
        .startsWith("step,rule,arguments,creates,changes");
    assertThat(tanksIn(out.resolve("model-3.xmi")))
        .map(tank -> valueOf(tank, "level"))
        .containsExactly(2, 2);
    assertThat(read("out/report.html")).contains("yard.cairn on yard.xmi");
    assertThat(out.resolve("front.csv")).doesNotExist();
  }

  @Test
  void writesTheFront() throws IOException {
    addToProblem("maximize total: sum find level(_, #); minimize twice: 2 * sum find level(_, #);");
    run("explore", "--out", out).exits(0);
    assertThat(read("out/front.csv").lines().map(line -> line.replaceFirst("^\\d+,", "")))
        .containsOnly("plan,total,twice,plan length,plan cost", "4,8,3,3", "3,6,2,2");
  }

  @Test
  void linkedFilesArePartOfTheModel() throws IOException {
    write("far.xmi", read("yard.xmi").replace("t10", "u1").replace("t2", "u2"));
    edit(
        "yard.xmi",
        "<tanks name=\"t2\"/>",
        "<tanks name=\"t2\"><feeds href=\"far.xmi#u2\"/></tanks>");
    assertThat(run("explore", "--set", "wanted=8", "--out", out).exits(0).out())
        .contains("fill(tank=far.xmi#u2)");
    EObject far = (EObject) valueOf(tanksIn(out.resolve("model-1.xmi")).get(1), "feeds");
    assertThat(valueOf(far, "level")).isEqualTo(2);
    run("replay", out.resolve("plan-1.json"), "--out", folder.resolve("far.xmi"))
        .refuses("is an input");
  }

  @Test
  void removesOnlyItsOwnStaleFiles() throws IOException {
    run("explore", "--solutions", 3, "--out", out).exits(0);
    write("out/plan-2.txt", "my notes");
    write("out/plan-9.json", "mine");
    write("out/notes.txt", "mine");
    assertThat(run("explore", "--out", out).exits(0).err())
        .contains("plan-2.txt is not from this run", "plan-9.json is not from this run")
        .doesNotContain("notes.txt");
    run("explore", "--set", "wanted=5", "--out", out).exits(1);
    assertThat(
            out.toFile().list((parent, name) -> !name.startsWith(".") && !name.endsWith(".html")))
        .containsExactlyInAnyOrder("result.json", "plan-2.txt", "plan-9.json", "notes.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yard.cairn",
        "levels.vql",
        "yard.ecore",
        "yard.xmi",
        "format-1.json",
        "new/./../yard.xmi"
      })
  void neverOverwritesAnInput(String name) {
    run("replay", plan, "--out", folder.resolve(name)).refuses("is an input");
  }

  @Test
  void seesThroughLinks() throws IOException {
    Files.createSymbolicLink(folder.resolve("space.dot"), problem);
    run("states", "--export", folder.resolve("space.dot")).refuses("is an input");
    Files.createSymbolicLink(
        Files.createDirectory(out).resolve("model-1.xmi"), folder.resolve("yard.xmi"));
    run("explore", "--out", out).refuses("model-1.xmi", "is an input");
  }

  @ParameterizedTest
  @CsvSource({
    "explore,--out,.,result.json",
    "simulate,--out,.,runs.csv",
    "states,--export,a.dot,a.dot",
    "transform,--out,a.xmi,a.xmi"
  })
  void seesThroughHardLinks(String command, String option, String value, String written)
      throws IOException {
    Files.createLink(Files.createDirectory(out).resolve(written), folder.resolve("yard.ecore"));
    run(command, option, out.resolve(value)).refuses(written, "is an input");
  }

  @Test
  void keepsAnEarlierResultThatIsNowTheInput() {
    run("explore", "--solutions", 2, "--out", out).exits(0);
    run("explore", "-m", out.resolve("model-2.xmi"), "--out", out)
        .refuses("model-2.xmi", "is an input");
  }

  @Test
  void checksThePlaceBeforeTheSearch() throws IOException {
    edit("yard.cairn", "tank.level += 1", "tank.level += 1 / tank.level");
    run("explore", "--out", plan).refuses("is not a folder");
    run("explore", "--out", plan.resolve("below")).refuses("is not a folder");
    Files.createDirectories(out.resolve("result.json"));
    run("explore", "--out", out).refuses("result.json: this is a folder");
  }

  @Test
  void anOutputThatCannotBeWrittenCostsNoOther() throws IOException {
    run("explore", "--out", out).exits(0);
    edit("yard.cairn", "tank.level += 1", "tank.level += 1; tank.name = \"a\\u001bb\"");
    Outcome outcome = run("explore", "--out", out, "--json").exits(2);
    assertThat(outcome.err())
        .contains("model-1.xmi: cannot save the model", "Wrote all other results");
    assertThat(outcome.json().get("status").asText()).isEqualTo("optimal");
    assertThat(read("out/result.json")).isEqualTo(outcome.out());
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            ".cairn-files",
            "result.json",
            "report.html",
            "plan-1.json",
            "plan-1.txt",
            "plan-1.csv");
    assertThat(
            run("replay", out.resolve("plan-1.json"), "--out", folder.resolve("after.xmi"))
                .exits(2)
                .out())
        .startsWith("The plan is valid");
  }

  @Test
  void theFolderHoldsTheRunThatEndsLast() throws IOException {
    Console quiet =
        new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
    OutputGuard guard = new OutputGuard(List.of());
    try (OutputFolder slow = ResultFiles.folder(out, guard)) {
      slow.write("plan-1.txt", text -> text.write("slow"));
      run("explore", "--solutions", 3, "--out", out).exits(0);
      slow.write("result.json", text -> text.write("slow"));
      assertThat(read("out/plan-1.txt") + read("out/result.json")).doesNotContain("slow");
      assertThat(slow.publish(quiet)).isTrue();
    }
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(".cairn-files", "result.json", "plan-1.txt");
    assertThat(read("out/plan-1.txt") + read("out/result.json")).isEqualTo("slowslow");
  }

  @Test
  void aLongLabelIsCutIntoStringsThatGraphvizReads() throws IOException {
    edit("yard.xmi", "t2", "&amp;".repeat(20_000));
    run("states", "--export", folder.resolve("space.dot")).exits(0);
    assertThat(read("space.dot").split("\"")).allMatch(piece -> piece.length() < 16_000);
    assertThat(read("space.dot").replace("\" + \"", "")).contains("&amp;".repeat(20_000));
  }
}

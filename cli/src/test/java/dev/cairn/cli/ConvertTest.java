package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
  private static final Path EXAMPLE = ManualPage.ROOT.resolve("cloud-example/problems/maintenance");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "yml", "json"})
  void aConvertedProblemHasThePlanOfTheOriginalAndKeepsItsFormat(String extension)
      throws IOException {
    Path problem = EXAMPLE.resolve("maintenance.cairn");
    Path model = folder.resolve("small." + extension);
    Outcome.of("convert", EXAMPLE.resolve("datacenter.ecore"), folder.resolve("datacenter.emf"))
        .exits(0);
    Outcome.of("convert", EXAMPLE.resolve("small.xmi"), model).exits(0);
    Outcome.of("explore", problem, "-m", EXAMPLE.resolve("small.xmi"), "--out", folder.resolve("a"))
        .exits(0);

    Outcome.of(
            "explore",
            problem,
            "--metamodel",
            folder.resolve("datacenter.emf"),
            "-m",
            model,
            "--out",
            folder.resolve("b"))
        .exits(0);

    assertThat(folder.resolve("b/plan-1.txt"))
        .hasSameTextualContentAs(folder.resolve("a/plan-1.txt"));
    assertThat(folder.resolve("b/model-1.xmi")).doesNotExist();
    Outcome.of("convert", folder.resolve("a/model-1.xmi"), folder.resolve("end." + extension))
        .exits(0);
    assertThat(folder.resolve("b/model-1." + extension))
        .hasSameTextualContentAs(folder.resolve("end." + extension));
  }

  @Test
  void aViolationNamesItsLineInYaml() throws IOException {
    Files.writeString(
        folder.resolve("a.emf"),
        "package a; class Site { val Host[*] hosts; } class Host { attr String name; }");
    Files.writeString(folder.resolve("m.yaml"), "hosts:\n  - name: a\n  - name: no\n");
    Path checks =
        Files.writeString(
            folder.resolve("c.vql"),
            "import \"a.emf\" model \"m.yaml\"; @Constraint(key = {h}, severity = \"error\", message = \"no\") pattern p(h: Host) { Host.name(h, \"no\"); }");

    assertThat(Outcome.of("validate", checks).exits(1).out()).contains("m.yaml:3:5");
  }

  @Test
  void aMetamodelIsFoundBesideTheModel() throws IOException {
    Files.writeString(folder.resolve("a.emf"), "package a; class Site { attr int size; }");
    Path model = Files.writeString(folder.resolve("m.yaml"), "eClass: a#//Site\nsize: 3\n");

    Outcome.of("convert", model, folder.resolve("m.json")).exits(0);

    assertThat(Outcome.parse(Files.readString(folder.resolve("m.json"))).get("size").intValue())
        .isEqualTo(3);
    assertThat(Outcome.of("convert", model, folder.resolve("m.csv")).err())
        .contains("no format has the extension 'csv'");
  }

  @Test
  void whatCannotBeConvertedIsRefusedAndNothingIsWritten() throws IOException {
    Path model = Files.copy(EXAMPLE.resolve("small.xmi"), folder.resolve("m.xmi"));
    String metamodel = "--metamodel=" + EXAMPLE.resolve("datacenter.ecore");

    Outcome.of("convert", model, folder.resolve("m.yaml"))
        .refuses("unknown metamodel", "--metamodel");
    Outcome.of("convert", model, model, metamodel).refuses("never overwrites");
    Outcome.of("convert", model, folder.resolve("m.ecore"), metamodel).refuses("not a metamodel");
    Outcome.of("convert", model, folder.resolve("m.emf"), metamodel)
        .refuses("Emfatic holds a metamodel");
    Outcome.of("convert", model, folder.resolve("m.pnml"), metamodel).refuses("PNML holds one Net");
    assertThat(folder.toFile().list()).containsExactly("m.xmi");
  }
}

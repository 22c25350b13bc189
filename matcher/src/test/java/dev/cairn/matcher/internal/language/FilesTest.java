package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.pattern.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static String typesOf(Patterns patterns, String name) {
    return patterns.internal().require(name).columnTypes().toString();
  }

  @Test
  void patternsOfNearbyFilesAreFoundButNotListed() throws IOException {
    write("src/a/b/broken.vql", "package a.b pattern {");
    write(
        "src/a/b/vans.vql",
        "package a.b pattern van(x) { Van(x); } private pattern hidden(x) { Van(x); }");
    write(
        "src/a/c/other.vql",
        "package a.c pattern stop(x) { Stop(x); } pattern depot(x) { Depot(x); }");
    Path main =
        write(
            "src/a/b/main.vql",
            "package a.b import a.c.stop pattern p(x, y, z) { find van(x); find stop(y); find a.c.depot(z); }");
    Patterns patterns = Patterns.load(main, Fleet.PACKAGE);
    assertThat(patterns.names()).containsExactly("p");
    assertThat(typesOf(patterns, "a.b.p")).isEqualTo("[Van, Stop, Depot]");
    Path nosy = write("src/a/b/nosy.vql", "package a.b pattern q(x) { find hidden(x); }");
    assertThatThrownBy(() -> Patterns.load(nosy, Fleet.PACKAGE))
        .hasMessageContaining("unknown pattern 'hidden'")
        .hasMessageContaining("broken.vql:1:21");
  }

  @Test
  void anUnsupportedExpressionNearbySpoilsOnlyItsPattern() throws IOException {
    write(
        "lib.vql",
        """
    pattern odd(v) { Van.load(v, n); check({ var m = (n); return m % 2 == 1; }); }
    pattern next(n) { n == eval(#[1].map[it + 1]); }
    pattern van(v) { Van(v); }""");
    assertThat(
            typesOf(
                Patterns.load(write("a.vql", "pattern p(v) { find van(v); }"), Fleet.PACKAGE), "p"))
        .isEqualTo("[Van]");
    assertThatThrownBy(
            () -> Patterns.load(write("b.vql", "pattern q(v) { find odd(v); }"), Fleet.PACKAGE))
        .hasMessageContaining("lib.vql:1:42: 'var' is not supported");
    assertThatThrownBy(
            () -> Patterns.load(write("c.vql", "pattern r(n) { find next(n); }"), Fleet.PACKAGE))
        .hasMessageContaining("lambdas");
  }

  @Test
  void whatEclipseWouldResolveCanBeImported() throws IOException {
    Files.copy(Fleet.ECORE, write("models/model/x", "").resolveSibling("fleet.ecore"));
    Path main =
        write(
            "queries/src/main.vql",
            """
    import epackage "platform:/resource/models/model/fleet.ecore";
    import java org.eclipse.viatra.query.runtime.matchers.aggregators.sum
    pattern p(v: Van, n) { n == sum Van.parcels(v, #); }""");
    assertThat(typesOf(Patterns.load(main), "p")).isEqualTo("[Van, Integer]");
  }

  @Test
  void includesShareImportsAndMayFormACircle() throws IOException {
    Files.copy(Fleet.ECORE, write("lib/x", "").resolveSibling("fleet.ecore"));
    write(
        "lib/common.vql",
        "package lib import \"fleet.ecore\" include \"../main.cairn\"; pattern van(x, n) { Van.load(x, limit); n == limit; }");
    Path main =
        write(
            "main.cairn",
            "include \"lib/common.vql\"; include \"lib/common.vql\"; param limit = 'a'; pattern p(x: Truck, n) { find van(x, n); }");
    Patterns patterns = Patterns.load(main);
    assertThat(patterns.names()).containsExactly("van", "p");
    assertThat(typesOf(patterns, "p"))
        .as("the param does not capture a local of a .vql file")
        .isEqualTo("[Truck, Integer]");
  }

  @Test
  void aNeighbourWithParamsMustBeIncluded() throws IOException {
    write("heavy.vql", "param limit = 9; pattern heavy(x) { Van.load(x, limit); }");
    Path main = write("main.vql", "pattern p(x) { find heavy(x); }");
    assertThatThrownBy(() -> Patterns.load(main, Fleet.PACKAGE))
        .hasMessageContaining("must itself be included");
  }

  @Test
  void aPrivatePatternStaysInItsFile() throws IOException {
    write("common.vql", "private pattern van(x) { Van(x); }");
    Path main = write("main.vql", "include \"common.vql\"; pattern p(x) { find van(x); }");
    assertThatThrownBy(() -> Patterns.load(main, Fleet.PACKAGE))
        .hasMessageContaining("'van' is private to");
  }

  @Test
  void theLaterImportWinsAndAnAliasChooses() throws IOException {
    Files.copy(Fleet.ECORE, folder.resolve("one.ecore"));
    write("two.ecore", Files.readString(Fleet.ECORE).replace("urn:cairn:fleet", "urn:two"));
    Path main =
        write(
            "main.vql",
            "import \"one.ecore\" as one import \"two.ecore\" pattern p(a: Van, b: one::Van) { a != b; }");
    assertThat(Patterns.load(main).internal().require("p").columnTypes())
        .extracting(type -> ((Type.Model) type).eClass().getEPackage().getNsURI())
        .containsExactly("urn:two", "urn:cairn:fleet");
  }

  @Test
  void theModelsSchemaLocationSuppliesAnNsUri() throws IOException {
    Files.copy(Fleet.ECORE, folder.resolve("fleet.ecore"));
    write(
        "depot.xmi",
        """
        <f:Depot xmlns:f="urn:cairn:fleet" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="urn:cairn:fleet fleet.ecore"/>
        """);
    Path main =
        write(
            "main.cairn",
            "import \"urn:cairn:fleet\" model \"depot.xmi\"; pattern p(v) { Van(v); }");
    assertThat(typesOf(Patterns.load(main), "p")).isEqualTo("[Van]");
  }

  @Test
  void settingsReplaceParamsAndAreChecked() {
    String text =
        "param size = 5; param rate = 0.5; param fuel = Fuel::PETROL; param on = false; param tag = '';";
    PatternSet set =
        Patterns.loader()
            .metamodels(Fleet.PACKAGE)
            .param("size", -6)
            .param("rate", 2)
            .param("fuel", "DIESEL")
            .param("on", true)
            .param("tag", " x")
            .parse(text)
            .internal();
    assertThat(
            DataOnly.evaluate(
                set.expression("test", "tag + size + rate + fuel.name + on", List.of())))
        .isEqualTo(" x-62.0DIESELtrue");
    Map.of(
            "size=1.5", "cannot set size to '1.5': it must be an Integer",
            "size=5000000000", "it must be an Integer",
            "on=yes", "it must be a Boolean",
            "fuel=COAL", "one of PETROL, DIESEL, ELECTRIC",
            "siez=1", "did you mean 'size'?")
        .forEach(
            (setting, message) -> {
              String[] parts = setting.split("=", -1);
              assertThatThrownBy(
                      () ->
                          Patterns.loader()
                              .metamodels(Fleet.PACKAGE)
                              .param(parts[0], parts[1])
                              .parse(text))
                  .isInstanceOf(InputException.class)
                  .hasMessageContaining(message);
            });
  }
}

package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.get;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Models;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingFilesTest {
  private SampleFiles files;
  private Models.Loader loader;

  @BeforeEach
  void loadMetamodel(@TempDir Path folder) {
    files = new SampleFiles(folder);
    loader = Models.loader();
    loader.loadMetamodel(new SampleFiles(folder.resolve("meta")).treeEcore());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "platform:/plugin/org.lib/model/lib.xmi",
        "platform:/resource/org.lib/model/lib.xmi",
        "../../org.lib/model/lib.xmi",
        "pathmap://LIB/lib.xmi"
      })
  void findsAProjectOfTheRepositoryByItsDeclaredName(String link) {
    files.write("repo/.git/HEAD", "");
    files.write(
        "repo/core/library/.project",
        "<projectDescription><name>org.lib</name></projectDescription>");
    files.write("repo/core/library/plugin.xml", plugin("model/"));
    files.model("repo/core/library/model/lib.xmi", "<children name='x' size='7'/>");

    assertThat(sizeBehind("repo/apps/app/model/m.xmi", link)).isEqualTo(7);
  }

  @Test
  void anotherCheckoutNeedsAWorkspace() {
    files.write(
        "two/deep/lib/META-INF/MANIFEST.MF", "Bundle-SymbolicName: org.lib;singleton:=true\n");
    files.model("two/deep/lib/lib.xmi", "<children name='x' size='7'/>");
    String link = "platform:/plugin/org.lib/lib.xmi";

    assertThat(Models.warnings(load("one/m.xmi", link)).get(0))
        .contains("org.lib", "workspace(...)");
    loader.workspace(files.folder().resolve("two"));
    assertThat(sizeBehind("one/m.xmi", link)).isEqualTo(7);
  }

  @Test
  void twoProjectsOfOneNameAreNotGuessedBetween() {
    files.model("all/v1/org.lib/lib.xmi", "<children name='x' size='1'/>");
    Path second = files.model("all/v2/org.lib/lib.xmi", "<children name='x' size='2'/>");
    String link = "platform:/plugin/org.lib/lib.xmi";
    loader.workspace(files.folder().resolve("all"));

    assertThat(Models.warnings(load("one/m.xmi", link)).get(0))
        .contains("could be", "map(\"" + link + "\", FILE)");
    loader.map(link, second);
    assertThat(sizeBehind("one/m.xmi", link)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "pathmap://LIB/, pathmap://LIB/a%20b.xmi",
    "pathmap://LIB, pathmap://LIB/a%20b.xmi",
    "LIB, pathmap://LIB/a%20b.xmi",
    "https://models.example/, https://models.example/a%20b.xmi"
  })
  void aMappedLibraryKeepsItsNameWhenSaved(String prefix, String link) {
    files.model("elsewhere/a b.xmi", "<children name='x' size='7'/>");
    loader.map(prefix, files.folder().resolve("elsewhere"));
    Path copy = files.folder().resolve("out/copy.xmi");

    assertThat(sizeBehind("one/m.xmi", link)).isEqualTo(7);
    Models.save(load("one/m.xmi", link), copy);

    assertThat(TextFiles.read(copy)).contains("href=\"" + link + "#x\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pathmap://LIB/lib.xmi", "platform:/plugin/org.lib/model/lib.xmi"})
  void librariesComeFromJars(String link) throws IOException {
    Map<String, String> entries =
        Map.of(
            "META-INF/MANIFEST.MF", "Bundle-SymbolicName: org.lib\n",
            "plugin.xml", plugin("platform:/plugin/org.lib/model/"),
            "model/lib.xmi",
                TextFiles.read(
                    files.model("a.xmi", "<children name='x' size='7' next='more.xmi#y'/>")),
            "model/more.xmi",
                TextFiles.read(files.model("b.xmi", "<children name='y' size='8'/>")));
    Path jar = files.folder().resolve("my lib.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }

    try (URLClassLoader jars = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      loader.classLoader(jars);
      Resource model = load("one/m.xmi", link);

      EObject x = (EObject) get(model.getContents().get(0), "next");
      assertThat(get(get(x, "next"), "size")).isEqualTo(8);
      assertThat(Libraries.isUnchanged(x.eResource())).isTrue();
      x.eSet(x.eClass().getEStructuralFeature("size"), 9);
      assertThat(Libraries.isUnchanged(x.eResource())).isFalse();
    }
  }

  private static String plugin(String target) {
    return "<plugin><extension point='org.eclipse.emf.ecore.uri_mapping'>"
        + "<mapping source='pathmap://LIB/' target='"
        + target
        + "'/></extension></plugin>";
  }

  private Resource load(String name, String link) {
    return loader.load(files.model(name, "<next href='" + link + "#x'/>"));
  }

  private Object sizeBehind(String name, String link) {
    Resource model = load(name, link);
    assertThat(Models.warnings(model)).isEmpty();
    return get(get(model.getContents().get(0), "next"), "size");
  }
}

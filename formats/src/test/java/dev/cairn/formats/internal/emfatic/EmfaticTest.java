package dev.cairn.formats.internal.emfatic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.formats.internal.Shop;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.emfatic.core.EmfaticResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EmfaticTest {
  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));

  @TempDir Path folder;

  @Test
  void readsWhatEclipsesEmfaticReads() throws IOException {
    assertThat(Shop.dump(Models.load(Shop.FILE))).isEqualTo(Shop.dump(eclipse(Shop.FILE)));
  }

  static List<Path> metamodels() throws IOException {
    List<Path> files = new ArrayList<>(List.of(Shop.FILE));
    for (String examples : List.of("examples", "cloud-example/problems")) {
      try (Stream<Path> all = Files.walk(ROOT.resolve(examples), 2)) {
        all.filter(file -> file.toString().endsWith(".ecore")).forEach(files::add);
      }
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("metamodels")
  void bothReadersGetTheMetamodelBackFromWhatIsWritten(Path source) throws IOException {
    Resource original = Models.load(source);
    Path file = folder.resolve("copy.emf");

    assertThat(Models.save(original, file)).isEmpty();

    assertThat(Shop.dump(Models.load(file))).isEqualTo(Shop.dump(original));
    assertThat(Shop.dump(eclipse(file))).isEqualTo(Shop.dump(original));
  }

  @Test
  void aRandomMetamodelLoadsAsItWasSaved() throws IOException {
    Path file = folder.resolve("random.emf");
    for (int seed = 0; seed < Integer.getInteger("seeds", 200); seed++) {
      Resource original = new XMIResourceImpl(Locations.uriOf(file));
      original.getContents().add(RandomMetamodel.of(seed));

      Models.save(original, file);

      assertThat(Shop.dump(Models.load(file))).as("seed %d", seed).isEqualTo(Shop.dump(original));
    }
  }

  @Test
  void importsEcoreAndEmfaticAndIsLinkedToByBoth() throws IOException {
    Path base = write("base.emf", "package base; class Named { id attr String id; }");
    Path middle =
        write(
            "middle.emf", "package middle; import \"base.emf\"; class Host extends base.Named {}");
    Models.save(Models.load(middle), folder.resolve("middle.ecore"));
    Path top =
        write(
            "top.emf",
            "package top; import \"middle.ecore\"; import \"base.emf\"; class Big extends middle.Host { ref base.Named by; }");
    Models.Loader loader = Models.loader();

    EClass big = (EClass) loader.loadMetamodel(top).getEClassifier("Big");

    EClassifier named = loader.loadMetamodel(base).getEClassifier("Named");
    assertThat(big.getEAllSuperTypes().get(0))
        .isSameAs(named)
        .isSameAs(big.getEStructuralFeature("by").getEType());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          class A { attr §Strng s; }                    | did you mean 'String'?
          class A { attr §A a; }                        | write ref for a link
          class A { ref §int a; }                       | write attr
          class A { §String s; }                        | expected attr, ref, val
          class A { attr int a §}                       | expected ';'
          class A { attr int a; attr int §a; }          | two features named 'a'
          class A {} enum §A {}                         | two elements named 'A'
          class A extends B {} class B extends §A {}    | inherits from itself
          class A<T extends §T> {}                      | its own bound
          class A { ref A#§nxt next; }                  | did you mean 'next'?
          class A { attr int[§3..1] a; }                | these bounds
          import §"gone.emf";                           | there is no file
          import §"http://models.example/a.ecore";      | URLs are never opened
          class A {} §/* open                           | no closing
          @§namespace(url="x") package b {}             | no 'url'
          """)
  void aFaultHasItsLineAndColumn(String marked, String reason) throws IOException {
    Path file = write("a.emf", "package a;\n" + marked.replace("§", ""));

    assertThatThrownBy(() -> Models.loadMetamodel(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.emf:2:" + (marked.indexOf('§') + 1) + ": ", reason);
  }

  @Test
  void aCircleOfImportsIsRefused() throws IOException {
    write("b.emf", "package b; import \"a.emf\";");
    Path file = write("a.emf", "package a; import \"b.emf\";");

    assertThatThrownBy(() -> Models.loadMetamodel(file)).hasMessageContaining("imports itself");
  }

  @Test
  void aJavaClassIsNeverLoaded() throws IOException {
    Path file = write("a.emf", "package a; datatype Out : java.io.FileOutputStream;");

    assertThat(Models.loadMetamodel(file).getEClassifier("Out").getInstanceClass())
        .isEqualTo(String.class);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Resource eclipse(Path file) throws IOException {
    EmfaticResource resource = new EmfaticResource(Locations.uriOf(file));
    resource.load(Map.of());
    assertThat(resource.getParseContext().getMessages())
        .extracting(message -> message.getMessage())
        .isEmpty();
    return resource;
  }
}

package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own copy of a small problem, whose figures are easy to work out. */
abstract class YardFiles {
  static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  static final Path CLOUD = ROOT.resolve("cloud-example/problems/cloud/cloud.cairn");

  @TempDir Path folder;
  Path problem;
  Path plan;
  Path out;

  @BeforeEach
  void copyFiles() throws IOException {
    for (String name :
        List.of("yard.cairn", "yard.ecore", "yard.xmi", "levels.vql", "format-1.json")) {
      try (InputStream in = YardFiles.class.getResourceAsStream(name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
    problem = folder.resolve("yard.cairn");
    plan = folder.resolve("format-1.json");
    out = folder.resolve("out");
  }

  Outcome run(String command, Object... options) {
    return Outcome.of(Stream.concat(Stream.of(command, problem), Stream.of(options)).toArray());
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  void edit(String name, String old, String replacement) throws IOException {
    assertThat(read(name)).contains(old);
    write(name, read(name).replace(old, replacement));
  }

  void addToProblem(String declarations) throws IOException {
    write("yard.cairn", read("yard.cairn") + declarations);
  }

  /** Loads a model with EMF alone, which finds the metamodel by its schema location. */
  static List<EObject> tanksIn(Path model) {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    return resources
        .getResource(URI.createFileURI(model.toString()), true)
        .getContents()
        .get(0)
        .eContents();
  }

  static Object valueOf(EObject object, String feature) {
    return object.eGet(object.eClass().getEStructuralFeature(feature));
  }
}

package dev.cairn.cli.fuzz;

import dev.cairn.dse.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A scratch folder with the sound files that a fuzzed one is used with. */
public record Samples(Path folder, Problem site, Problem petriNet, Problem library) {
  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  static final Path FOLDER = ROOT.resolve("cli/src/test/fuzz");

  public static Samples in(Path folder) throws IOException {
    for (String name :
        List.of(
            "problem/site.cairn",
            "problem/bare.cairn",
            "model/site.xmi",
            "model/annex.xmi",
            "metamodel/site.ecore")) {
      Path sample = FOLDER.resolve(name);
      Files.copy(sample, folder.resolve(sample.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
    return new Samples(
        folder,
        Problem.load(folder.resolve("site.cairn")),
        Problem.load(ROOT.resolve("examples/petrinet/petrinet.cairn")),
        Problem.load(
            ROOT.resolve("cli/src/test/resources/dev/cairn/cli/field/xsd-xml/lend.cairn")));
  }

  Path file(String name) {
    return folder.resolve(name);
  }
}

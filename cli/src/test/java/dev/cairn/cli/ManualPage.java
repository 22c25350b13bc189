package dev.cairn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The README, or a page of the manual. */
record ManualPage(Path file) {
  static final Path ROOT = Path.of(System.getProperty("cairn.root")).toAbsolutePath().normalize();

  /** The folders whose subfolders are the example problems. */
  static final List<String> EXAMPLES = List.of("examples", "cloud-example/problems");

  static List<ManualPage> all() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), files.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(ManualPage::new)
          .toList();
    }
  }

  static List<Path> exampleFolders() throws IOException {
    List<Path> folders = new ArrayList<>();
    for (String parent : EXAMPLES) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(parent), 2)) {
        files
            .filter(file -> file.toString().endsWith(".cairn"))
            .map(Path::getParent)
            .distinct()
            .forEach(folders::add);
      }
    }
    return folders;
  }

  String text() throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}

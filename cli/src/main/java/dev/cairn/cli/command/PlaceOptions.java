package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Places;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that say where metamodels, classes and linked files are. */
final class PlaceOptions {
  @Option(
      names = "--metamodel",
      paramLabel = "FILE",
      description =
          "An .ecore or .emf file or a UML profile, for imports by nsURI and for links. Repeatable.")
  private List<Path> metamodels = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars and folders with Java actions, functions, generated metamodels and model libraries, separated by '${sys:path.separator}'.")
  private List<String> classpath = new ArrayList<>();

  @Option(
      names = "--map",
      paramLabel = "PREFIX=FOLDER",
      description =
          "Look in this folder for the links that start so, as in pathmap://LIB/=lib. Repeatable.")
  private Map<String, Path> mappings = new LinkedHashMap<>();

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Look below this folder for Eclipse projects and metamodels. Repeatable.")
  private List<Path> workspaces = new ArrayList<>();

  Places places() {
    List<Path> entries =
        classpath.stream()
            .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of)
            .toList();
    return new Places(metamodels, entries, mappings, workspaces);
  }
}

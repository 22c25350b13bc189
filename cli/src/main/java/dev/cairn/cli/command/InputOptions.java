package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Sources;
import dev.cairn.cli.console.Console;
import dev.cairn.cli.output.LoadedModel;
import dev.cairn.dse.Problem;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to load. */
final class InputOptions {
  @Parameters(index = "0", paramLabel = "FILE", description = "The problem: a .cairn or .vql file.")
  private Path file = Path.of("");

  @Option(
      names = {"-m", "--model"},
      paramLabel = "FILE",
      description = "The model, in place of the one that the problem names.")
  private @Nullable Path model;

  @Option(
      names = "--metamodel",
      paramLabel = "FILE",
      description = "An .ecore file, for imports by nsURI. Repeatable.")
  private List<Path> metamodels = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars and folders with Java actions, functions and generated metamodels, separated by '${sys:path.separator}'.")
  private List<String> classpath = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Replace the default of a param. Repeatable.")
  private Map<String, String> params = new LinkedHashMap<>();

  /** Reads the problem and its model, and prints the problem's warnings. */
  Inputs load(Console console) {
    Problem problem = loadProblem(console);
    Resource loaded = problem.loadModel(modelFile(problem));
    List<Path> files = new ArrayList<>(problem.files());
    files.addAll(classpathEntries());
    return new Inputs(problem, new LoadedModel(loaded), files, sources());
  }

  Problem loadProblem(Console console) {
    Problem problem = sources().loadProblem();
    problem.patterns().warnings().forEach(console::tell);
    return problem;
  }

  /** Returns the files that the command line itself names. */
  List<Path> namedFiles() {
    return Stream.of(Stream.of(file), Stream.ofNullable(model), metamodels.stream())
        .flatMap(files -> files)
        .toList();
  }

  Sources sources() {
    return new Sources(file, model, metamodels, classpathEntries(), params);
  }

  Path modelFile(Problem problem) {
    return Optional.ofNullable(model)
        .or(problem::modelFile)
        .orElseThrow(
            () ->
                new InputException(
                    Position.of(file.toString()),
                    "no model is named; give one with -m MODEL.xmi, or add a line: model \"MODEL.xmi\";"));
  }

  private List<Path> classpathEntries() {
    return classpath.stream()
        .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }
}

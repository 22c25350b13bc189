package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Sources;
import dev.cairn.cli.console.Console;
import dev.cairn.cli.output.LoadedModel;
import dev.cairn.dse.Problem;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to load. */
final class InputOptions {
  @Parameters(index = "0", paramLabel = "FILE", description = "The problem: a .cairn or .vql file.")
  private Path file = Path.of("");

  @Option(
      names = {"-m", "--model"},
      paramLabel = "FILE",
      description =
          "The model, in place of the one that the problem names: XMI, YAML, JSON, XML or PNML.")
  private @Nullable Path model;

  @Mixin private final PlaceOptions options = new PlaceOptions();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Replace the default of a param. Repeatable.")
  private Map<String, String> params = new LinkedHashMap<>();

  /** Reads the problem and its model, and prints their warnings. */
  Inputs load(Console console) {
    Problem problem = loadProblem(console);
    Resource loaded = problem.loadModel(modelFile(problem));
    warnOf(loaded, problem, console);
    List<Path> files = new ArrayList<>(problem.files());
    files.addAll(options.places().classpath());
    return new Inputs(problem, new LoadedModel(loaded), files, sources());
  }

  Problem loadProblem(Console console) {
    Problem problem = sources().loadProblem();
    problem.patterns().warnings().forEach(console::tell);
    return problem;
  }

  /** Prints the flaws of a model's files that were not told with the problem's. */
  static void warnOf(Resource model, Problem problem, Console console) {
    List<String> told = problem.patterns().warnings();
    Models.warnings(model).stream().filter(line -> !told.contains(line)).forEach(console::tell);
  }

  /** Returns the files that the command line itself names. */
  List<Path> namedFiles() {
    return Stream.of(
            Stream.of(file), Stream.ofNullable(model), options.places().metamodels().stream())
        .flatMap(files -> files)
        .toList();
  }

  Sources sources() {
    return new Sources(file, model, options.places(), params);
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
}

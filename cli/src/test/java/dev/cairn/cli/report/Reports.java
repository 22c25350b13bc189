package dev.cairn.cli.report;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.matcher.internal.io.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.resource.Resource;

/** Explores sample problems and writes their reports. */
final class Reports {
  static final String HOSTILE_NAME = "</script><img src=x>\"'<!--%s";

  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  static final Path SAMPLES = ROOT.resolve("cli/src/test/resources/dev/cairn/cli/report");
  static final Path MAINTENANCE =
      ROOT.resolve("cloud-example/problems/maintenance/maintenance.cairn");

  /** A report, with what it was made from. */
  record Report(Path file, Problem problem, Resource model, Result result) {}

  private Reports() {}

  static Report maintenance(String model, Path folder) {
    return of(MAINTENANCE, model, Algorithm.AUTO, folder);
  }

  static Report shelves(String problem, Path folder) {
    return of(SAMPLES.resolve(problem), "shelves.xmi", Algorithm.BFS, folder);
  }

  static Report of(Path problemFile, String modelFile, Algorithm strategy, Path folder) {
    return of(problemFile, modelFile, explorer -> explorer.strategy(strategy), folder);
  }

  static Report of(Path problemFile, String modelFile, UnaryOperator<Explorer> setUp, Path folder) {
    Problem problem = Problem.load(problemFile);
    Resource model = problem.loadModel(problemFile.resolveSibling(modelFile));
    Result result = setUp.apply(Explorer.of(problem)).explore(model);
    Path file = folder.resolve("report.html");
    AtomicFiles.writeText(
        file,
        ExplorationReport.html(
            HOSTILE_NAME, List.of("--max-depth 9999"), problem, model, result, () -> false));
    return new Report(file, problem, model, result);
  }
}

package dev.cairn.cli.report;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.matcher.internal.io.AtomicFiles;
import java.nio.file.Path;
import org.eclipse.emf.ecore.resource.Resource;

/** Explores sample problems and writes their reports. */
final class Reports {
  static final String HOSTILE_NAME = "</script><img src=x>\"'<!--%s";

  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  private static final Path SHELVES = ROOT.resolve("cli/src/test/resources/dev/cairn/cli/report");

  /** A report, with what it was made from. */
  record Report(Path file, Resource model, Result result) {}

  private Reports() {}

  static Report maintenance(String model, Path folder) {
    return of(
        ROOT.resolve("cloud-example/problems/maintenance/maintenance.cairn"),
        model,
        Algorithm.AUTO,
        folder);
  }

  static Report shelves(String problem, Path folder) {
    return of(SHELVES.resolve(problem), "shelves.xmi", Algorithm.BFS, folder);
  }

  private static Report of(Path problemFile, String modelFile, Algorithm strategy, Path folder) {
    Problem problem = Problem.load(problemFile);
    Resource model = problem.loadModel(problemFile.resolveSibling(modelFile));
    Result result = Explorer.of(problem).strategy(strategy).explore(model);
    Path file = folder.resolve("report.html");
    AtomicFiles.writeText(
        file, ExplorationReport.html(HOSTILE_NAME, problem, model, result, () -> false));
    return new Report(file, model, result);
  }
}

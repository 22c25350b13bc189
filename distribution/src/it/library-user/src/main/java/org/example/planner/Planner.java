package org.example.planner;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import java.nio.file.Path;
import org.eclipse.emf.ecore.resource.Resource;

/** Solves the problem file that it is given. */
public final class Planner {
  private Planner() {}

  public static void main(String[] arguments) {
    Problem problem = Problem.load(Path.of(arguments[0]));
    Resource model = problem.loadModel(problem.modelFile().orElseThrow());
    Result result = Explorer.of(problem).explore(model);
    System.out.println(
        result.status() + ": " + result.best().orElseThrow().steps().size() + " steps");
  }
}

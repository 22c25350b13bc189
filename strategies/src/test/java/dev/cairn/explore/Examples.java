package dev.cairn.explore;

import dev.cairn.dse.Problem;
import dev.cairn.dse.ProblemLoader;
import dev.cairn.explore.result.StateCount;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The example problems of the project, for tests. */
public final class Examples {
  public static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  public static final Path CLOUD = ROOT.resolve("cloud-example/problems/cloud/cloud.cairn");
  public static final Path MAINTENANCE =
      ROOT.resolve("cloud-example/problems/maintenance/maintenance.cairn");
  public static final Path GRAPHS = ROOT.resolve("examples/graphs/graphs.cairn");

  /** A problem with a model. */
  public record Case(Problem problem, Resource model) {
    public Result explore(UnaryOperator<Explorer> setUp) {
      return setUp.apply(Explorer.of(problem)).explore(model);
    }

    public StateCount count(UnaryOperator<Explorer> setUp) {
      return setUp.apply(Explorer.of(problem)).countStates(model);
    }

    public StateCount count() {
      return count(UnaryOperator.identity());
    }
  }

  private Examples() {}

  /** Takes settings such as {@code "databases=0 apps=1"}. */
  public static Case cloud(String settings) {
    ProblemLoader loader = Problem.loader();
    Arrays.stream(settings.split(" "))
        .filter(setting -> setting.contains("="))
        .map(setting -> setting.split("="))
        .forEach(pair -> loader.param(pair[0], pair[1]));
    Problem problem = loader.load(CLOUD);
    return new Case(problem, problem.loadModel(problem.modelFile().orElseThrow()));
  }

  /** Takes declarations over a box that holds one item. */
  public static Case box(String declarations) {
    Path files = ROOT.resolve("strategies/src/test/resources/dev/cairn/explore");
    Problem problem = Problem.loader().metamodel(files.resolve("box.ecore")).parse(declarations);
    return new Case(problem, problem.loadModel(files.resolve("box.xmi")));
  }

  /** Takes a model that lies beside the problem file. */
  public static Case of(Path file, String model) {
    Problem problem = Problem.load(file);
    return new Case(problem, problem.loadModel(file.resolveSibling(model)));
  }

  /**
   * Takes declarations over the metamodel of the graph example, for a graph of so many lone nodes.
   */
  public static Case graph(int nodes, String declarations) {
    Problem problem =
        Problem.loader().metamodel(GRAPHS.resolveSibling("graph.ecore")).parse(declarations);
    Resource model = problem.loadModel(GRAPHS.resolveSibling("nodes-8.xmi"));
    List.copyOf(model.getContents().get(0).eContents())
        .subList(nodes, 8)
        .forEach(EcoreUtil::remove);
    return new Case(problem, model);
  }
}

package dev.cairn.cli.cluster;

import dev.cairn.dse.Problem;
import dev.cairn.dse.ProblemLoader;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files and settings from which a problem is loaded, as the user gave them.
 *
 * @param model null for the one that the problem names
 */
public record Sources(Path file, @Nullable Path model, Places places, Map<String, String> params) {
  public Problem loadProblem() {
    ProblemLoader loader = Problem.loader();
    places.metamodels().forEach(loader::metamodel);
    places.mappings().forEach(loader::map);
    places.workspaces().forEach(loader::workspace);
    places.classLoader().ifPresent(loader::classLoader);
    params.forEach(loader::param);
    if (model != null) {
      loader.metamodelsOf(model);
    }
    return loader.load(file);
  }
}

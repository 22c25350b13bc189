package dev.cairn.cli.cluster;

import dev.cairn.dse.Problem;
import dev.cairn.dse.ProblemLoader;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files and settings from which a problem is loaded, as the user gave them.
 *
 * @param model null for the one that the problem names
 */
public record Sources(
    Path file,
    @Nullable Path model,
    List<Path> metamodels,
    List<Path> classpath,
    Map<String, String> params) {
  public Problem loadProblem() {
    ProblemLoader loader = Problem.loader();
    metamodels.forEach(loader::metamodel);
    params.forEach(loader::param);
    if (model != null) {
      loader.metamodelsOf(model);
    }
    if (!classpath.isEmpty()) {
      URL[] urls = classpath.stream().map(Sources::urlOf).toArray(URL[]::new);
      loader.classLoader(new URLClassLoader(urls, Sources.class.getClassLoader()));
    }
    return loader.load(file);
  }

  private static URL urlOf(Path entry) {
    if (!Files.exists(entry)) {
      throw new InputException(
          Position.of(entry.toString()), "no such jar or folder; check --classpath");
    }
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}

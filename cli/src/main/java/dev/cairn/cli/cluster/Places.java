package dev.cairn.cli.cluster;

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
import java.util.Optional;

/**
 * Where the user said that metamodels, classes and linked files are.
 *
 * @param mappings the folder or file for each prefix of links
 */
public record Places(
    List<Path> metamodels,
    List<Path> classpath,
    Map<String, Path> mappings,
    List<Path> workspaces) {
  /** Returns a new loader for the class path, if there is one. */
  public Optional<ClassLoader> classLoader() {
    URL[] urls = classpath.stream().map(Places::urlOf).toArray(URL[]::new);
    return urls.length == 0
        ? Optional.empty()
        : Optional.of(new URLClassLoader(urls, Places.class.getClassLoader()));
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

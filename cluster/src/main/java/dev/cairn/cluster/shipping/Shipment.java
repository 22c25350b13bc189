package dev.cairn.cluster.shipping;

import dev.cairn.cli.cluster.Connector;
import dev.cairn.cli.cluster.Places;
import dev.cairn.cli.cluster.Sources;
import dev.cairn.cli.output.LoadedModel;
import dev.cairn.dse.Problem;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Locations;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;

/** All that an executor needs to load the problem and the model. It is broadcast once. */
public final class Shipment implements Serializable {
  private static final long serialVersionUID = 1L;

  private final FileTree files;
  private final String problem;
  private final String model;
  private final boolean modelIsGiven;
  private final List<String> metamodels;
  private final List<String> classpath;
  private final Map<String, String> params;

  /** Where the driver found the files that links name, so that no executor has to search. */
  private final Map<String, String> foundFiles = new LinkedHashMap<>();

  /** The folder from which messages name files; empty if the user gave an absolute path. */
  private final String workingFolder;

  /** Spark keeps one copy of a broadcast value on each executor, so all its tasks share this. */
  private transient @Nullable Workshop workshop;

  /** Reads the files, on the driver. */
  public Shipment(Connector.Request request) {
    Sources sources = request.sources();
    problem = absolute(sources.file());
    modelIsGiven = sources.model() != null;
    model =
        absolute(
            Optional.ofNullable(sources.model()).or(request.problem()::modelFile).orElseThrow());
    metamodels = sources.places().metamodels().stream().map(Shipment::absolute).toList();
    classpath = sources.places().classpath().stream().map(Shipment::absolute).toList();
    params = new LinkedHashMap<>(sources.params());
    workingFolder = sources.file().isAbsolute() ? "" : absolute(Path.of(""));
    List<Path> documents = new ArrayList<>(List.of(Path.of(problem), Path.of(model)));
    Map<String, Path> found = request.problem().patterns().internal().foundFiles();
    found.forEach((uri, file) -> foundFiles.put(uri, absolute(file)));
    Stream.of(
            sources.places().metamodels(),
            found.values(),
            request.problem().files(),
            request.model().files())
        .forEach(documents::addAll);
    try {
      files = new FileTree(documents, sources.places().classpath());
    } catch (IOException e) {
      throw new InputException(
          Position.of(sources.file().toString()),
          "cannot read the inputs again to send them to the cluster: "
              + e.getMessage()
              + "; they must be plain files",
          e);
    }
  }

  /** Returns this executor's problem and model, which the first task to ask loads. */
  public synchronized Workshop workshop() {
    if (workshop == null) {
      try {
        workshop =
            unpack(
                Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "cairn-")
                    .toRealPath());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return workshop;
  }

  private Workshop unpack(Path root) throws IOException {
    files.unpack(root);
    Function<String, Path> moved = file -> FileTree.below(root, file);
    Map<String, Path> mappings = new LinkedHashMap<>();
    foundFiles.forEach(
        (uri, file) ->
            mappings.put(
                uri.startsWith("file:")
                    ? Locations.uriOf(moved.apply(URI.createURI(uri).toFileString())).toString()
                    : uri,
                moved.apply(file)));
    Problem loaded =
        new Sources(
                moved.apply(problem),
                modelIsGiven ? moved.apply(model) : null,
                new Places(
                    metamodels.stream().map(moved).toList(),
                    classpath.stream().map(moved).toList(),
                    mappings,
                    List.of()),
                params)
            .loadProblem();
    return new Workshop(
        loaded,
        new LoadedModel(loaded.loadModel(moved.apply(model))).scope(),
        text -> withHomePaths(text, root));
  }

  private String withHomePaths(String text, Path root) {
    String relative =
        workingFolder.isEmpty()
            ? text
            : text.replace(FileTree.below(root, workingFolder) + File.separator, "");
    return relative.replace(root.toString(), "");
  }

  private static String absolute(Path path) {
    return path.toAbsolutePath().normalize().toString();
  }
}

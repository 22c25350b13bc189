package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Comments;
import dev.cairn.matcher.internal.io.TextFiles;
import dev.cairn.matcher.internal.language.syntax.Dialect;
import dev.cairn.matcher.internal.language.syntax.FileParser;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A root text and the files that it includes, each parsed once. */
public final class SourceFiles {
  private static final int DEEPEST_INCLUDE = 50;

  private final Dialect dialect;
  private final List<FileSyntax> files = new ArrayList<>();
  private final Set<Path> seen = new LinkedHashSet<>();
  private final Map<Path, List<FileSyntax>> neighbours = new HashMap<>();
  private final List<InputException> brokenNeighbours = new ArrayList<>();

  private SourceFiles(Dialect dialect) {
    this.dialect = dialect;
  }

  public static SourceFiles read(Path file, Dialect dialect) {
    SourceFiles sources = new SourceFiles(dialect);
    sources.include(file, 0);
    return sources;
  }

  /** Parses a text whose paths start at the folder, or at the working folder if there is none. */
  public static SourceFiles parse(
      String name, String text, @Nullable Path folder, Dialect dialect) {
    SourceFiles sources = new SourceFiles(dialect);
    sources.add(new FileSyntax(name, folder), text, 0);
    return sources;
  }

  /** Wraps declarations that were made from Java. */
  public static SourceFiles of(FileSyntax file) {
    SourceFiles sources = new SourceFiles(Dialect.NONE);
    sources.files.add(file);
    return sources;
  }

  /** Returns each file after those that it includes, so the root is last. */
  public List<FileSyntax> files() {
    return Collections.unmodifiableList(files);
  }

  /** Returns the files that were read, the root first, neighbours included. */
  public List<Path> paths() {
    return List.copyOf(seen);
  }

  public FileSyntax root() {
    return files.get(files.size() - 1);
  }

  /** Returns the model that the root names, or else that of the last include that names one. */
  public @Nullable Path model() {
    Path model = null;
    for (FileSyntax file : files) {
      model = file.model() != null ? file.model() : model;
    }
    return model;
  }

  /** Returns the other .vql files of a folder. A broken one is no fault until it is needed. */
  List<FileSyntax> neighbours(Path folder) {
    return neighbours.computeIfAbsent(identity(folder), key -> parseFolder(folder, key));
  }

  List<InputException> brokenNeighbours() {
    return brokenNeighbours;
  }

  private List<FileSyntax> parseFolder(Path folder, Path absolute) {
    String[] names = absolute.toFile().list((parent, name) -> name.endsWith(".vql"));
    List<FileSyntax> parsed = new ArrayList<>();
    for (String name : new TreeSet<>(names == null ? List.of() : List.of(names))) {
      Path path = folder.resolve(name);
      if (seen.add(identity(path))) {
        try {
          FileSyntax file = new FileSyntax(path.toString(), folder);
          FileParser.parseNeighbour(
              TextFiles.read(path, Comments::inCode), file, SourceFiles::refuseInNeighbour);
          file.params().forEach(param -> refuseInNeighbour(param.name()));
          parsed.add(file);
        } catch (InputException e) {
          brokenNeighbours.add(e);
        }
      }
    }
    return parsed;
  }

  private static void refuseInNeighbour(Name declaration) {
    throw new InputException(
        declaration.position(), "a file with 'param' or 'include' must itself be included");
  }

  private void include(Path path, int depth) {
    if (seen.add(identity(path))) {
      Path folder = Objects.requireNonNullElse(path.getParent(), Path.of(""));
      add(new FileSyntax(path.toString(), folder), TextFiles.read(path, Comments::inCode), depth);
    }
  }

  private void add(FileSyntax file, String text, int depth) {
    FileParser.parse(
        text,
        file,
        dialect,
        included -> {
          if (depth == DEEPEST_INCLUDE) {
            throw new InputException(
                included.position(), "includes are nested more than " + depth + " deep");
          }
          Path path = file.resolve(included);
          try {
            include(path, depth + 1);
          } catch (InputException e) {
            throw atMention(included, e);
          }
        });
    files.add(file);
  }

  /** Moves a fault of a whole file, such as its absence, to where that file is mentioned. */
  static InputException atMention(Name mention, InputException fault) {
    return fault.position().line() > 0
        ? fault
        : new InputException(mention.position(), fault.position() + ": " + fault.reason(), fault);
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}

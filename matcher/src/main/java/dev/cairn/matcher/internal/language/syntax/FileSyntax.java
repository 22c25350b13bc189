package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declarations of one file, which the parser fills in. Compared by identity. */
public final class FileSyntax {
  /** What an import names. */
  public enum ImportKind {
    METAMODEL,
    PATTERN,
    JAVA_CLASS,
    JAVA_PACKAGE,
    JAVA_STATIC,
    JAVA_EXTENSION
  }

  /** An import; only that of a metamodel can have an alias. */
  public record Import(ImportKind kind, Name target, @Nullable Name alias) {}

  /** A {@code param}. */
  public record Param(Name name, Node value) {}

  private final String name;
  private final @Nullable Path folder;
  private final List<Import> imports = new ArrayList<>();
  private final List<Param> params = new ArrayList<>();
  private final List<PatternSyntax> patterns = new ArrayList<>();
  private String packageName = "";
  private @Nullable Path model;

  /** Starts an empty file; a text with no folder has no siblings. */
  public FileSyntax(String name, @Nullable Path folder) {
    this.name = name;
    this.folder = folder;
  }

  public String name() {
    return name;
  }

  public @Nullable Path folder() {
    return folder;
  }

  /** Returns whether the file may have been written for VIATRA. */
  public boolean isVql() {
    return name.endsWith(".vql");
  }

  /** Resolves a path that the file mentions. */
  public Path resolve(Name path) {
    try {
      return (folder == null ? Path.of(path.text()) : folder.resolve(path.text())).normalize();
    } catch (InvalidPathException e) {
      throw new InputException(path.position(), "this is not a file name: " + e.getReason(), e);
    }
  }

  public String packageName() {
    return packageName;
  }

  void setPackageName(String name) {
    packageName = name;
  }

  public @Nullable Path model() {
    return model;
  }

  void setModel(Path path) {
    model = path;
  }

  void add(Import declaration) {
    imports.add(declaration);
  }

  void add(Param param) {
    params.add(param);
  }

  public void add(PatternSyntax pattern) {
    patterns.add(pattern);
  }

  public List<Import> imports(ImportKind kind) {
    List<Import> found = new ArrayList<>();
    for (Import declaration : imports) {
      if (declaration.kind() == kind) {
        found.add(declaration);
      }
    }
    return found;
  }

  public List<Param> params() {
    return Collections.unmodifiableList(params);
  }

  public List<PatternSyntax> patterns() {
    return Collections.unmodifiableList(patterns);
  }
}

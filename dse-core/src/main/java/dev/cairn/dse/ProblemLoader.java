package dev.cairn.dse;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.language.CompiledProblem;
import dev.cairn.dse.internal.language.ProblemCompiler;
import dev.cairn.dse.internal.language.ProblemSource;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.names.LanguageOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/** Collects the settings for reading problems. It can be used again, but is not thread-safe. */
public final class ProblemLoader {
  private final List<EPackage> packages = new ArrayList<>();
  private final List<Path> ecoreFiles = new ArrayList<>();
  private final List<Path> models = new ArrayList<>();
  private final Map<String, String> params = new HashMap<>();
  private final Map<String, Path> mappings = new HashMap<>();
  private final List<Path> workspaces = new ArrayList<>();
  private @Nullable ClassLoader classLoader;

  ProblemLoader() {}

  /** Adds metamodels. They need no import line, and win over files with the same nsURI. */
  public ProblemLoader metamodels(EPackage... added) {
    packages.addAll(List.of(added));
    return this;
  }

  /** Adds the metamodel in an .ecore or .emf file; it needs no import line. */
  public ProblemLoader metamodel(Path ecoreFile) {
    ecoreFiles.add(requireNonNull(ecoreFile));
    return this;
  }

  /** Lets imports find the metamodels that a model file names in its {@code schemaLocation}. */
  public ProblemLoader metamodelsOf(Path modelFile) {
    models.add(requireNonNull(modelFile));
    return this;
  }

  /**
   * Lets the problem use the Java actions, static methods and generated metamodels of this loader.
   */
  public ProblemLoader classLoader(ClassLoader loader) {
    classLoader = requireNonNull(loader);
    return this;
  }

  /**
   * Makes the links that start with a prefix, such as {@code pathmap://LIB/}, lead into a folder.
   */
  public ProblemLoader map(String prefix, Path folder) {
    mappings.put(requireNonNull(prefix), requireNonNull(folder));
    return this;
  }

  /** Adds a folder below which Eclipse projects and metamodels are looked for. */
  public ProblemLoader workspace(Path folder) {
    workspaces.add(requireNonNull(folder));
    return this;
  }

  /** Replaces the default of a {@code param}; the value is read from its text. */
  public ProblemLoader param(String name, Object value) {
    params.put(requireNonNull(name), value.toString());
    return this;
  }

  /** Reads a problem file. */
  public Problem load(Path file) {
    return copy().compile(options -> ProblemCompiler.compile(file, options));
  }

  /** Reads the text of a problem; paths in it start at the working folder. */
  public Problem parse(String text) {
    return copy().compile(options -> ProblemCompiler.compile(text, null, options));
  }

  private Problem compile(Function<LanguageOptions, CompiledProblem> compiler) {
    LanguageOptions options = options(List.of());
    return new Problem(
        new ProblemSource(compiler.apply(options), preferred -> compiler.apply(options(preferred))),
        options.metamodels());
  }

  private LanguageOptions options(List<EPackage> preferred) {
    Metamodels metamodels = new Metamodels();
    mappings.forEach(metamodels::map);
    workspaces.forEach(metamodels::addWorkspace);
    ecoreFiles.forEach(metamodels::expect);
    preferred.forEach(metamodels::register);
    packages.forEach(metamodels::register);
    if (classLoader != null) {
      metamodels.useClassLoader(classLoader);
    }
    List<EPackage> given = new ArrayList<>();
    packages.forEach(
        metamodel ->
            given.add(
                Objects.requireNonNullElse(metamodels.find(metamodel.getNsURI()), metamodel)));
    ecoreFiles.forEach(file -> given.addAll(metamodels.loadAll(file)));
    models.forEach(metamodels::addSchemaLocations);
    return new LanguageOptions(metamodels, given, classLoader, params);
  }

  /** A problem may be compiled again later, and must not see later settings. */
  private ProblemLoader copy() {
    ProblemLoader copy = new ProblemLoader();
    copy.packages.addAll(packages);
    copy.ecoreFiles.addAll(ecoreFiles);
    copy.models.addAll(models);
    copy.mappings.putAll(mappings);
    copy.workspaces.addAll(workspaces);
    copy.params.putAll(params);
    copy.classLoader = classLoader;
    return copy;
  }
}

package dev.cairn.matcher;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.Compilation;
import dev.cairn.matcher.internal.language.PatternSet;
import dev.cairn.matcher.internal.language.names.LanguageOptions;
import dev.cairn.matcher.internal.language.names.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/**
 * Checked patterns, ready for any number of engines. Immutable and thread-safe.
 *
 * <p>A fault in a text is reported as an {@link InputException} with its place.
 */
public final class Patterns {
  private final PatternSet set;

  private final @Nullable Function<List<EPackage>, PatternSet> recompiler;

  private Patterns(PatternSet set, @Nullable Function<List<EPackage>, PatternSet> recompiler) {
    this.recompiler = recompiler;
    this.set = set;
  }

  /** Reads a file of patterns. Any metamodels given here need no import line. */
  public static Patterns load(Path file, EPackage... metamodels) {
    return loader().metamodels(metamodels).load(file);
  }

  /** Reads a text of patterns. Any metamodels given here need no import line. */
  public static Patterns parse(String text, EPackage... metamodels) {
    return loader().metamodels(metamodels).parse(text);
  }

  /** Returns a loader, for when metamodel files, Java classes or params must be given. */
  public static Loader loader() {
    return new Loader();
  }

  /** Returns a builder that defines patterns from Java, with no text. */
  public static PatternBuilder builder() {
    return new PatternBuilder();
  }

  /**
   * Wraps Cairn's own form of patterns. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public static Patterns internalOf(
      PatternSet set, @Nullable Function<List<EPackage>, PatternSet> recompiler) {
    return new Patterns(set, recompiler);
  }

  /** Returns the names of the public patterns, in the order of declaration. */
  public List<String> names() {
    return set.names();
  }

  /**
   * Returns what is legal but probably not meant, each as {@code file:line:column: warning: ..}.
   */
  public List<String> warnings() {
    return set.warnings().stream().map(Warning::toString).toList();
  }

  /**
   * Returns Cairn's own form of the patterns. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public PatternSet internal() {
    return set;
  }

  /**
   * Returns what compiles the patterns again over other copies of their metamodels, if anything
   * can. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public @Nullable Function<List<EPackage>, PatternSet> internalRecompiler() {
    return recompiler;
  }

  /** Collects the settings for reading patterns. It can be used again, but is not thread-safe. */
  public static final class Loader {
    private final List<EPackage> packages = new ArrayList<>();
    private final List<Path> ecoreFiles = new ArrayList<>();
    private final Map<String, String> params = new HashMap<>();
    private final Metamodels metamodels = new Metamodels();
    private @Nullable ClassLoader classLoader;

    private Loader() {}

    /** Adds metamodels. They need no import line, and win over files with the same nsURI. */
    public Loader metamodels(EPackage... added) {
      packages.addAll(List.of(added));
      return this;
    }

    /** Adds the metamodel in an .ecore or .emf file; it needs no import line. */
    public Loader metamodel(Path ecoreFile) {
      ecoreFiles.add(requireNonNull(ecoreFile));
      return this;
    }

    /** Lets expressions call the classes of this loader, and not only pure JDK methods. */
    public Loader classLoader(ClassLoader loader) {
      classLoader = requireNonNull(loader);
      return this;
    }

    /** Replaces the default of a {@code param}; the value is read from its text. */
    public Loader param(String name, Object value) {
      params.put(requireNonNull(name), value.toString());
      return this;
    }

    /** Reads a file of patterns. */
    public Patterns load(Path file) {
      return compile(options -> Compilation.compile(file, options));
    }

    /** Reads a text of patterns; paths in it start at the working folder. */
    public Patterns parse(String text) {
      return compile(options -> Compilation.compile(text, null, options));
    }

    private Patterns compile(Function<LanguageOptions, PatternSet> compiler) {
      LanguageOptions options = options();
      return new Patterns(
          compiler.apply(options), copies -> compiler.apply(options.preferring(copies)));
    }

    private LanguageOptions options() {
      packages.forEach(metamodels::register);
      List<EPackage> all = new ArrayList<>(packages);
      ecoreFiles.forEach(metamodels::expect);
      ecoreFiles.forEach(file -> all.addAll(metamodels.loadAll(file)));
      return new LanguageOptions(metamodels, all, classLoader, params);
    }
  }
}

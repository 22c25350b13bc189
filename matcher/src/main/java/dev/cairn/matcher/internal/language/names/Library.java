package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.jvm.JavaAccess;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the files of one compilation share. Not thread-safe. */
public final class Library {
  private final MetamodelImports imports;
  private final Metamodels metamodels;
  private final ReadLog reads = new ReadLog();
  private final JavaAccess access;
  private final PatternNames patterns;
  private final Params params;
  private final Surrogates surrogates;
  private final Set<EPackage> packages = new LinkedHashSet<>();
  private final Set<EPackage> named = new HashSet<>();
  private final boolean hasImports;
  private final Map<FileSyntax, FileScope> scopes = new HashMap<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();

  public Library(SourceFiles sources, LanguageOptions options) {
    metamodels = options.metamodels();
    imports = new MetamodelImports(options.metamodels(), sources.model());
    access = new JavaAccess(options.classLoader());
    patterns = new PatternNames(sources);
    params = new Params(options.settings());
    surrogates = new Surrogates(sources, this);
    if (options.classLoader() != null) {
      options.metamodels().useClassLoader(options.classLoader());
    }
    options.packages().forEach(options.metamodels()::register);
    packages.addAll(options.packages());
    sources.files().forEach(imports::expectFiles);
    sources.files().forEach(imports::loadFiles);
    for (FileSyntax file : sources.files()) {
      for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.METAMODEL)) {
        List<EPackage> imported = imports.resolve(file, declaration.target());
        packages.addAll(imported);
        named.addAll(imported);
        // A model in YAML or JSON need not name its metamodel, and gets those that are registered.
        imported.forEach(metamodels::register);
      }
    }
    hasImports = !named.isEmpty();
  }

  public FileScope scope(FileSyntax file) {
    FileScope scope = scopes.get(file);
    if (scope == null) {
      imports.loadFiles(file);
      scope =
          new FileScope(
              file,
              new Classifiers(file, imports, packages, named::add),
              new JavaNames(file, access, this::warn),
              this);
      scopes.put(file, scope);
    }
    return scope;
  }

  /**
   * Returns the packages that were given, or that the root or its includes import. Beside imports,
   * a given one counts only if it is used: a model of any other is the wrong model.
   */
  public List<EPackage> packages() {
    return packages.stream()
        .filter(
            given ->
                !hasImports || named.stream().anyMatch(used -> EcoreUtil.isAncestor(given, used)))
        .toList();
  }

  public PatternNames patterns() {
    return patterns;
  }

  public Surrogates surrogates() {
    return surrogates;
  }

  public Metamodels metamodels() {
    return metamodels;
  }

  public ReadLog reads() {
    return reads;
  }

  public Params params() {
    return params;
  }

  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>();
    metamodels.forEachWarning((position, reason) -> all.add(new Warning(position, reason)));
    all.addAll(warnings);
    return all;
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }
}

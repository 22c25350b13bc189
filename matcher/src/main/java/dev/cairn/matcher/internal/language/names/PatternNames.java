package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the pattern that a call names. Files nearby are read only when the loaded ones lack it. */
public final class PatternNames {
  private final SourceFiles sources;
  private final Map<FileSyntax, Map<String, PatternSymbol>> byFile = new HashMap<>();
  private final List<PatternSymbol> declared = new ArrayList<>();

  PatternNames(SourceFiles sources) {
    this.sources = sources;
    Map<String, PatternSymbol> exported = new HashMap<>();
    for (FileSyntax file : sources.files()) {
      for (PatternSymbol symbol : symbols(file).values()) {
        declared.add(symbol);
        if (!symbol.syntax().isPrivate()) {
          addUnique(exported, symbol.qualifiedName(), symbol);
        }
      }
    }
  }

  /** Returns the patterns of the root and of what it includes. */
  public List<PatternSymbol> declared() {
    return Collections.unmodifiableList(declared);
  }

  public PatternSymbol require(Name name, FileSyntax from) {
    PatternSymbol found = find(name, from);
    if (found != null) {
      return found;
    }
    List<String> known = new ArrayList<>();
    for (Map<String, PatternSymbol> symbols : byFile.values()) {
      known.addAll(symbols.keySet());
    }
    for (PatternSymbol symbol : declared) {
      if (symbol.syntax().isPrivate() && symbol.name().equals(name.lastSegment())) {
        throw new InputException(
            name.position(), "the pattern '" + name + "' is private to " + symbol.file().name());
      }
    }
    List<InputException> broken = sources.brokenNeighbours();
    String otherwise =
        broken.isEmpty()
            ? ""
            : "; a file that may hold it cannot be read: "
                + broken.get(0).position()
                + ": "
                + broken.get(0).reason();
    throw new InputException(
        name.position(),
        "unknown pattern '" + name + "'" + Spelling.hint(name.lastSegment(), known, otherwise));
  }

  public @Nullable PatternSymbol find(Name name, FileSyntax from) {
    String simple = name.lastSegment();
    if (!simple.equals(name.text())) {
      String packageName = name.text().substring(0, name.text().lastIndexOf('.'));
      PatternSymbol own = packageName.equals(from.packageName()) ? symbols(from).get(simple) : null;
      return own != null ? own : inPackage(packageName, simple, from);
    }
    PatternSymbol found = symbols(from).get(simple);
    for (FileSyntax.Import declaration : from.imports(FileSyntax.ImportKind.PATTERN)) {
      Name target = declaration.target();
      if (found == null && target.lastSegment().equals(simple) && !target.text().equals(simple)) {
        found = require(target, from);
      }
    }
    found = found != null ? found : exported(sources.files(), from.packageName(), simple);
    // A .vql file means its own package first, as in VIATRA; a problem means what it includes.
    found = found != null || !from.isVql() ? found : inPackage(from.packageName(), simple, from);
    found = found != null ? found : included(name);
    return found != null ? found : inPackage(from.packageName(), simple, from);
  }

  private @Nullable PatternSymbol included(Name name) {
    List<PatternSymbol> candidates =
        declared.stream()
            .filter(symbol -> !symbol.syntax().isPrivate() && symbol.name().equals(name.text()))
            .toList();
    if (candidates.size() > 1) {
      throw new InputException(
          name.position(),
          "'"
              + name
              + "' is ambiguous; write "
              + candidates.get(0).qualifiedName()
              + " or "
              + candidates.get(1).qualifiedName());
    }
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  private @Nullable PatternSymbol inPackage(String packageName, String simple, FileSyntax from) {
    PatternSymbol found = exported(sources.files(), packageName, simple);
    Path folder = from.folder();
    if (found != null || folder == null) {
      return found;
    }
    found = exported(sources.neighbours(folder), packageName, simple);
    Path home = sourceRoot(folder, from.packageName()).resolve(packageName.replace('.', '/'));
    return found != null ? found : exported(sources.neighbours(home), packageName, simple);
  }

  /**
   * Returns the folder where the packages start, if the file's folder is named after its package.
   */
  private static Path sourceRoot(Path folder, String packageName) {
    Path own = Path.of(packageName.replace('.', '/'));
    return !packageName.isEmpty() && folder.toAbsolutePath().normalize().endsWith(own)
        ? folder.resolve("../".repeat(own.getNameCount())).normalize()
        : folder;
  }

  private @Nullable PatternSymbol exported(
      List<FileSyntax> files, String packageName, String simple) {
    for (FileSyntax file : files) {
      PatternSymbol symbol =
          file.packageName().equals(packageName) ? symbols(file).get(simple) : null;
      if (symbol != null && !symbol.syntax().isPrivate()) {
        return symbol;
      }
    }
    return null;
  }

  Map<String, PatternSymbol> symbols(FileSyntax file) {
    Map<String, PatternSymbol> symbols = byFile.get(file);
    if (symbols == null) {
      symbols = new LinkedHashMap<>();
      for (PatternSyntax syntax : file.patterns()) {
        addUnique(symbols, syntax.name().text(), new PatternSymbol(syntax, file));
      }
      byFile.put(file, symbols);
    }
    return symbols;
  }

  private static void addUnique(
      Map<String, PatternSymbol> symbols, String key, PatternSymbol symbol) {
    PatternSymbol earlier = symbols.put(key, symbol);
    if (earlier != null) {
      throw new InputException(
          symbol.syntax().name().position(),
          "'"
              + symbol.name()
              + "' is already declared at "
              + earlier.syntax().name().position()
              + "; rename one of them");
    }
  }
}

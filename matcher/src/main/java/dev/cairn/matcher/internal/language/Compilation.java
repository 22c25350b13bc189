package dev.cairn.matcher.internal.language;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.bodies.Linker;
import dev.cairn.matcher.internal.language.expressions.ExpressionChecker;
import dev.cairn.matcher.internal.language.expressions.Locals;
import dev.cairn.matcher.internal.language.names.LanguageOptions;
import dev.cairn.matcher.internal.language.names.Library;
import dev.cairn.matcher.internal.language.names.PatternSymbol;
import dev.cairn.matcher.internal.language.names.SourceFiles;
import dev.cairn.matcher.internal.language.names.Warning;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Dialect;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.limit.CannotRunException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the params and patterns of some files; other declarations can then be checked against
 * them.
 */
public final class Compilation {
  private final SourceFiles sources;
  private final Library library;
  private final Linker linker;
  private final Set<String> ruleNames = new HashSet<>();
  private final List<PatternSet.Entry> entries = new ArrayList<>();
  private final IdentityHashMap<PatternSyntax, PatternSymbol> symbols = new IdentityHashMap<>();

  public Compilation(SourceFiles sources, LanguageOptions options) {
    this.sources = sources;
    library = new Library(sources, options);
    linker = new Linker(library);
    for (FileSyntax file : sources.files()) {
      Relations relations = relations(file);
      for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.PATTERN)) {
        library.patterns().require(declaration.target(), file);
      }
      for (FileSyntax.Param param : file.params()) {
        library
            .params()
            .define(
                file, param.name(), constant(param.value(), relations, "the default of a param"));
      }
    }
    library.params().requireSettingsUsed(sources.root());
    for (PatternSymbol symbol : library.patterns().declared()) {
      symbols.put(symbol.syntax(), symbol);
      entries.add(entryOf(symbol));
    }
    library.reads().beginDeclarations();
  }

  private PatternSet.Entry entryOf(PatternSymbol symbol) {
    PatternSyntax syntax = symbol.syntax();
    Pattern pattern;
    CannotRunException obstacle = null;
    try {
      pattern = linker.pattern(symbol);
    } catch (CannotRunException fault) {
      obstacle = fault;
      pattern = new Pattern(symbol.name(), List.of(), syntax.hint(), syntax.name().position());
      library.warn(
          new Warning(
              fault.position(), "'" + symbol.name() + "' cannot be used: " + fault.reason()));
    }
    return new PatternSet.Entry(
        pattern,
        symbol.qualifiedName(),
        !syntax.isPrivate(),
        Annotations.of(syntax, relations(symbol.file())),
        obstacle);
  }

  /**
   * Runs the check of a rule, goal or the like. If Cairn cannot run that, the patterns can still be
   * queried, and only the jobs that use the declarations are refused.
   */
  public void declare(Runnable check) {
    try {
      check.run();
    } catch (CannotRunException fault) {
      library.reads().noteObstacle(fault);
      if (entries.stream().noneMatch(entry -> entry.isStoppedAt(fault.position()))) {
        library.warn(new Warning(fault.position(), "only queries can run: " + fault.reason()));
      }
    }
  }

  /** Compiles a file of patterns. */
  public static PatternSet compile(Path file, LanguageOptions options) {
    return new Compilation(SourceFiles.read(file, Dialect.NONE), options).patternSet();
  }

  /** Compiles a text of patterns, whose paths start at the folder if one is given. */
  public static PatternSet compile(String text, @Nullable Path folder, LanguageOptions options) {
    return new Compilation(SourceFiles.parse("<text>", text, folder, Dialect.NONE), options)
        .patternSet();
  }

  /** Returns what the names in a file stand for. */
  public Relations relations(FileSyntax file) {
    return linker.relations(file);
  }

  /** Returns the pattern of a rule. */
  public Pattern pattern(PatternSyntax syntax) {
    ruleNames.add(requireNonNull(symbols.get(syntax)).qualifiedName());
    return linker.pattern(requireNonNull(symbols.get(syntax)));
  }

  /** Returns the result, with the warnings so far. It takes over this compilation. */
  public PatternSet patternSet() {
    if (entries.stream()
        .noneMatch(
            entry ->
                entry.isPublic()
                    && entry.obstacle() == null
                    && !ruleNames.contains(entry.qualifiedName()))) {
      // There is nothing to query, so the fault cannot wait for a job.
      library.reads().requireRunnableDeclarations();
      if (ruleNames.isEmpty()) {
        entries.forEach(PatternSet.Entry::requireRunnable);
      }
    }
    return new PatternSet(
        entries,
        library.packages(),
        library.warnings(),
        sources.model(),
        sources.paths(),
        library.params().values(),
        relations(sources.root()));
  }

  /** Checks a node that must be a literal other than null, a param or a Java constant. */
  public static Expr.Literal constant(Node node, Relations relations, String place) {
    Expr expr = new ExpressionChecker(relations, Locals.none(relations.scope())).check(node);
    if (expr instanceof Expr.Literal literal && literal.value() != null) {
      return literal;
    }
    throw new InputException(
        node.position(), place + " must be a number, a string, true, false or an enum literal");
  }
}

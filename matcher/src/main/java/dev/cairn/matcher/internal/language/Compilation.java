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
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Dialect;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the params and patterns of some files; other declarations can then be checked against
 * them.
 */
public final class Compilation {
  private final SourceFiles sources;
  private final Library library;
  private final Linker linker;
  private final List<PatternSet.Entry> entries = new ArrayList<>();
  private final IdentityHashMap<PatternSyntax, Pattern> bySyntax = new IdentityHashMap<>();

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
      PatternSyntax syntax = symbol.syntax();
      Pattern pattern = linker.pattern(symbol);
      bySyntax.put(syntax, pattern);
      entries.add(
          new PatternSet.Entry(
              pattern,
              symbol.qualifiedName(),
              !syntax.isPrivate(),
              Annotations.of(syntax, relations(symbol.file()))));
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

  public Pattern pattern(PatternSyntax syntax) {
    return requireNonNull(bySyntax.get(syntax));
  }

  /** Returns the result, with the warnings so far. It takes over this compilation. */
  public PatternSet patternSet() {
    return new PatternSet(
        entries,
        library.packages(),
        library.warnings(),
        sources.model(),
        sources.paths(),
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

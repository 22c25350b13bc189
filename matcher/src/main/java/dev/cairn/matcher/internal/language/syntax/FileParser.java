package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Parses the top level of a file. */
public final class FileParser {
  private static final List<String> KEYWORDS =
      List.of("pattern", "private", "import", "include", "package", "param", "model");

  private final Tokens tokens;
  private final FileSyntax file;
  private final Dialect dialect;
  private final Consumer<Name> includer;

  private FileParser(Tokens tokens, FileSyntax file, Dialect dialect, Consumer<Name> includer) {
    this.tokens = tokens;
    this.file = file;
    this.dialect = dialect;
    this.includer = includer;
  }

  /** Fills the file from the text, and reports each included file when it is reached. */
  public static void parse(String text, FileSyntax file, Dialect dialect, Consumer<Name> includer) {
    Tokens tokens = new Tokens(file.name(), text);
    // These are written for VIATRA, whose expressions may be any Xbase.
    if (file.name().endsWith(".vql")) {
      tokens.deferFaults();
    }
    parse(tokens, file, dialect, includer);
  }

  /**
   * Parses a file that was not asked for, in which one faulty expression spoils only its pattern.
   */
  public static void parseNeighbour(String text, FileSyntax file, Consumer<Name> includer) {
    Tokens tokens = new Tokens(file.name(), text);
    tokens.deferFaults();
    parse(tokens, file, Dialect.NONE, includer);
  }

  private static void parse(
      Tokens tokens, FileSyntax file, Dialect dialect, Consumer<Name> includer) {
    if (tokens.accept("package")) {
      file.setPackageName(tokens.dottedName("the name of the package").text());
    }
    FileParser parser = new FileParser(tokens, file, dialect, includer);
    while (!tokens.atEnd()) {
      if (!tokens.accept(";")) {
        parser.declaration();
      }
    }
  }

  private void declaration() {
    if (tokens.accept("import")) {
      FileSyntax.Import imported = importDeclaration();
      if (imported.kind() != FileSyntax.ImportKind.JAVA_CLASS
          || !Aggregators.isImportedBy(imported.target())) {
        file.add(imported);
      }
    } else if (tokens.accept("include")) {
      includer.accept(tokens.string("a file name"));
    } else if (tokens.at("model")) {
      if (file.model() != null) {
        throw tokens.error("this file already names a model");
      }
      tokens.next();
      file.setModel(file.resolve(tokens.string("a file name")));
    } else if (tokens.accept("param")) {
      Name name = tokens.name("the name of the param");
      tokens.expect("=");
      file.add(new FileSyntax.Param(name, ExpressionParser.parse(tokens)));
      tokens.expect(";");
    } else if (PatternParser.startsPattern(tokens.peek())) {
      file.add(new PatternParser(tokens).pattern());
    } else if (tokens.peek().isWord() && dialect.keywords().contains(tokens.peek().text())) {
      dialect.parse(tokens, file);
    } else {
      throw unknownDeclaration();
    }
  }

  private InputException unknownDeclaration() {
    String found = tokens.peek().text();
    if (tokens.at("package")) {
      return tokens.error("'package' must come first in the file");
    } else if (Dialect.PROBLEM_KEYWORDS.contains(found)) {
      return tokens.error(
          "'"
              + found
              + "' belongs to a problem, and only patterns are read here;"
              + " load the file as a problem");
    }
    List<String> keywords = new ArrayList<>(KEYWORDS);
    keywords.addAll(dialect.keywords());
    return tokens.error(
        "expected a declaration such as 'pattern' but found "
            + tokens.peek()
            + Spelling.hint(found, keywords));
  }

  private FileSyntax.Import importDeclaration() {
    if (tokens.accept("epackage") || tokens.peek().kind() == Token.Kind.STRING) {
      Name target = tokens.string("an nsURI or a file name");
      Name alias = tokens.accept("as") ? tokens.name("an alias") : null;
      return new FileSyntax.Import(FileSyntax.ImportKind.METAMODEL, target, alias);
    } else if (tokens.at("java") && tokens.peek(1).is(".")) {
      throw tokens.error("a Java class is imported as in: import java java.util.Date");
    } else if (tokens.accept("java")) {
      return javaImport();
    }
    tokens.accept("pattern");
    Name pattern = tokens.dottedName("a metamodel in quotes, or a pattern's qualified name");
    if (tokens.at(".")) {
      throw tokens.error("patterns are imported one by one, with no wildcard");
    } else if (List.of("ecore", "emf").contains(pattern.lastSegment())) {
      throw new InputException(pattern.position(), "put the file name in quotes");
    }
    return new FileSyntax.Import(FileSyntax.ImportKind.PATTERN, pattern, null);
  }

  private FileSyntax.Import javaImport() {
    boolean isStatic = tokens.accept("static");
    boolean isExtension = isStatic && tokens.accept("extension");
    Name target = tokens.dottedName("the name of a Java class");
    FileSyntax.ImportKind kind = FileSyntax.ImportKind.JAVA_CLASS;
    if (tokens.accept(".")) {
      tokens.expect("*");
      kind = isStatic ? FileSyntax.ImportKind.JAVA_STATIC : FileSyntax.ImportKind.JAVA_PACKAGE;
    } else if (isStatic) {
      throw new InputException(
          target.position(), "a static import takes all members of a class, as in a.b.C.*");
    }
    return new FileSyntax.Import(
        isExtension ? FileSyntax.ImportKind.JAVA_EXTENSION : kind, target, null);
  }
}

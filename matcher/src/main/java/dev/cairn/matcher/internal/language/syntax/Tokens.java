package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.limit.CannotRunException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A parser's place in a text. It also bounds nesting and the length of lists. */
public final class Tokens {
  private static final int DEEPEST = 100;
  private static final int LONGEST_LIST = 500;

  /** The parts of Xbase that are refused. */
  static final Set<String> IMPERATIVE =
      Set.of(
          "val",
          "var",
          "for",
          "while",
          "do",
          "switch",
          "try",
          "throw",
          "return",
          "new",
          "typeof",
          "synchronized");

  /** VQL's other keywords are told from names by their place. */
  private static final Set<String> RESERVED =
      Set.of(
          "find",
          "neg",
          "check",
          "eval",
          "java",
          "as",
          "instanceof",
          "if",
          "else",
          "null",
          "true",
          "false",
          "TRUE",
          "FALSE",
          "pattern");

  private final List<Token> tokens;
  private int index;
  private int depth;
  private boolean defersFaults;

  public Tokens(String file, String text) {
    tokens = Lexer.tokens(file, text);
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  public Position position() {
    return peek().position();
  }

  public Token next() {
    Token token = peek();
    index++;
    return token;
  }

  public boolean at(String text) {
    return peek().is(text);
  }

  public boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  /** Returns whether that token is a word that is not reserved. */
  public boolean isName(int ahead) {
    Token token = peek(ahead);
    return token.kind() == Token.Kind.ESCAPED
        || (token.kind() == Token.Kind.WORD
            && !RESERVED.contains(token.text())
            && !IMPERATIVE.contains(token.text()));
  }

  /** Passes the keyword or symbol if it is next. */
  public boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      index++;
    }
    return found;
  }

  public void expect(String text) {
    if (accept(text)) {
      return;
    }
    Token last = tokens.get(Math.max(0, index - 1));
    Position end = last.position();
    if (text.equals(";") && end.line() < position().line()) {
      int column = end.column() + last.text().length() + (last.kind() == Token.Kind.STRING ? 2 : 0);
      throw new InputException(
          new Position(end.file(), end.line(), column, end.sourceLine()), "missing ';'");
    }
    throw expected("'" + text + "'");
  }

  /** Reads a name that is not reserved; {@code what} describes it for the error. */
  public Name name(String what) {
    if (peek().isWord() && !isName(0)) {
      throw error(
          "expected "
              + what
              + " but found the keyword "
              + peek()
              + "; write ^"
              + peek().text()
              + " to use it as a name");
    }
    return word(what);
  }

  /** Reads a name in a place where no keyword can be meant. */
  public Name word(String what) {
    if (!peek().isWord()) {
      throw expected(what);
    }
    Token token = next();
    return new Name(token.text(), token.position());
  }

  /** Reads words joined by dots. */
  public Name dottedName(String what) {
    List<String> segments = new ArrayList<>();
    Name first = word(what);
    segments.add(first.text());
    while (at(".") && peek(1).isWord()) {
      next();
      append(segments, next().text(), "parts in a name");
    }
    return new Name(String.join(".", segments), first.position());
  }

  public Name string(String what) {
    if (peek().kind() != Token.Kind.STRING) {
      throw expected(what + " in quotes");
    }
    Token token = next();
    return new Name(token.text(), token.position());
  }

  /** Reads brackets and the comma-separated elements between them. */
  public <T> List<T> list(String open, String close, Supplier<T> element) {
    expect(open);
    List<T> elements = new ArrayList<>();
    if (accept(close)) {
      return elements;
    }
    do {
      append(elements, element.get(), "elements in a list");
    } while (accept(","));
    if (!accept(close)) {
      throw expected("',' or '" + close + "'");
    }
    return elements;
  }

  /** Reads braces and the elements between them. */
  public <T> List<T> block(String what, Supplier<T> element) {
    Position start = position();
    expect("{");
    List<T> elements = new ArrayList<>();
    while (!accept("}")) {
      if (atEnd()) {
        throw new InputException(start, "this '{' has no closing '}'");
      }
      append(elements, element.get(), what + " in a block");
    }
    return elements;
  }

  /** From now on, a faulty argument of check or eval is reported only if its pattern is used. */
  void deferFaults() {
    defersFaults = true;
  }

  /** Runs the parser of an expression in parentheses. */
  Node argument(Supplier<Node> parser) {
    int start = index;
    int startDepth = depth;
    try {
      return parser.get();
    } catch (InputException fault) {
      index = start;
      depth = startDepth;
      if (!(defersFaults || fault instanceof CannotRunException) || !skipParentheses()) {
        throw fault;
      }
      return new Node.Refused(
          new CannotRunException(fault.position(), fault.reason()), fault.position());
    }
  }

  private boolean skipParentheses() {
    int open = 0;
    do {
      if (at("(")) {
        open++;
      } else if (at(")")) {
        open--;
      }
      index++;
    } while (open > 0 && !atEnd());
    return open == 0;
  }

  /** Runs a parser that may call itself. */
  public <T> T nested(Supplier<T> parser) {
    if (++depth > DEEPEST) {
      throw error("this is nested more than " + DEEPEST + " levels deep; split it up");
    }
    T result = parser.get();
    depth--;
    return result;
  }

  <T> void append(List<T> list, T element, String what) {
    if (list.size() == LONGEST_LIST) {
      throw error("more than " + LONGEST_LIST + " " + what + "; split it up");
    }
    list.add(element);
  }

  public InputException expected(String what) {
    return error("expected " + what + " but found " + peek());
  }

  /** Returns an error at the next token. */
  public InputException error(String reason) {
    return new InputException(position(), reason);
  }
}

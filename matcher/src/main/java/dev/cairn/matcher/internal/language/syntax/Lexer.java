package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a text into tokens. */
final class Lexer {
  /** A symbol comes before those that it starts with. */
  private static final String[] SYMBOLS =
      ("( ) { } [ ] , ; @ # === == => = !== != ! ..< .. . :: : ?. ?: ? && & || | <= << <> < "
              + ">.. >= >> > ++ += + -- -= -> - ** *= * /= / %= %")
          .split(" ", -1);

  private static final String ESCAPES = "btnfr\"'\\";
  private static final String ESCAPED = "\b\t\n\f\r\"'\\";

  private final String file;
  private final String text;
  private int offset;
  private int line;
  private int lineStart;
  private String sourceLine = "";

  private Lexer(String file, String text) {
    this.file = file;
    this.text = text;
    startLine();
  }

  static List<Token> tokens(String file, String text) {
    Lexer lexer = new Lexer(file, text);
    List<Token> tokens = new ArrayList<>();
    for (lexer.skipBlanks(); lexer.offset < text.length(); lexer.skipBlanks()) {
      tokens.add(lexer.token());
    }
    tokens.add(new Token(Token.Kind.END, "", lexer.position()));
    return tokens;
  }

  private Token token() {
    Position start = position();
    char first = peek(0);
    if (startsWord(first)) {
      return new Token(Token.Kind.WORD, word(), start);
    } else if (first == '^' && startsWord(peek(1))) {
      offset++;
      return new Token(Token.Kind.ESCAPED, word(), start);
    } else if (isDigit(first)) {
      return new Token(Token.Kind.NUMBER, number(), start);
    } else if (first == '"' || first == '\'') {
      return new Token(Token.Kind.STRING, string(start), start);
    }
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, offset)) {
        offset += symbol.length();
        return new Token(Token.Kind.SYMBOL, symbol, start);
      }
    }
    int codePoint = text.codePointAt(offset);
    String shown = Character.isISOControl(codePoint) ? "" : Character.toString(codePoint) + " ";
    throw new InputException(
        start, String.format(Locale.ROOT, "unexpected character %s(U+%04X)", shown, codePoint));
  }

  private String word() {
    int start = offset;
    while (startsWord(peek(0)) || isDigit(peek(0))) {
      offset++;
    }
    return text.substring(start, offset);
  }

  private String number() {
    int start = offset;
    String digits = word();
    if (digits.startsWith("0x") || digits.startsWith("0X")) {
      continueNumber(peek(0) == '#');
    } else {
      continueNumber(peek(0) == '.' && isDigit(peek(1)));
      boolean inExponent = peek(-1) == 'e' || peek(-1) == 'E';
      continueNumber(inExponent && (peek(0) == '+' || peek(0) == '-') && isDigit(peek(1)));
    }
    return text.substring(start, offset);
  }

  private void continueNumber(boolean continues) {
    if (continues) {
      offset++;
      word();
    }
  }

  private String string(Position start) {
    char quote = advance();
    StringBuilder value = new StringBuilder();
    while (offset < text.length() && peek(0) != quote) {
      value.append(peek(0) == '\\' ? escape() : advance());
    }
    if (offset >= text.length()) {
      throw new InputException(start, "this string has no closing " + quote);
    }
    offset++;
    return value.toString();
  }

  private char escape() {
    int simple = ESCAPES.indexOf(peek(1));
    if (simple >= 0) {
      offset += 2;
      return ESCAPED.charAt(simple);
    }
    String code = text.substring(offset + 1, Math.min(text.length(), offset + 6));
    if (!code.matches("u\\p{XDigit}{4}")) {
      throw new InputException(position(), "unknown escape; write \\\\ for a backslash");
    }
    offset += 6;
    return (char) Integer.parseInt(code.substring(1), 16);
  }

  private void skipBlanks() {
    while (offset < text.length()) {
      if (Character.isWhitespace(peek(0)) || peek(0) == '\uFEFF') {
        advance();
      } else if (text.startsWith("//", offset)) {
        offset = lineStart + sourceLine.length();
      } else if (text.startsWith("/*", offset)) {
        int end = text.indexOf("*/", offset + 2);
        if (end < 0) {
          throw new InputException(position(), "this comment has no closing */");
        }
        while (offset < end + 2) {
          advance();
        }
      } else {
        return;
      }
    }
  }

  private char advance() {
    char passed = text.charAt(offset++);
    if (passed == '\n' || (passed == '\r' && peek(0) != '\n')) {
      startLine();
    }
    return passed;
  }

  private void startLine() {
    line++;
    lineStart = offset;
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    sourceLine = text.substring(offset, end);
  }

  private char peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : '\0';
  }

  private Position position() {
    return new Position(file, line, offset - lineStart + 1, sourceLine);
  }

  private static boolean startsWord(char c) {
    return Character.isLetter(c) || c == '_' || c == '$';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}

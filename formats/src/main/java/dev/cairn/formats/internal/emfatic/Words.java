package dev.cairn.formats.internal.emfatic;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.SourceText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Emfatic into tokens, one at a time. Keywords can be names wherever that is plain. */
final class Words {
  private static final int DEEPEST = 100;
  private static final Pattern NUMBER = Pattern.compile("[0-9]++(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

  private final SourceText source;
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;
  private int depth;
  private Word next;
  private Word endOfLast = new Word(Word.Kind.END, "", 1, 1);

  Words(SourceText source) {
    this.source = source;
    text = source.text();
    next = endOfLast;
    next = scan();
  }

  Word peek() {
    return next;
  }

  Word take() {
    Word taken = next;
    endOfLast = new Word(Word.Kind.END, "", line, at - lineStart + 1);
    next = scan();
    return taken;
  }

  boolean accept(String word) {
    boolean found = next.is(word);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw word.equals(";") && next.line() > endOfLast.line()
          ? fault(endOfLast, "missing ';'")
          : expected("'" + word + "'");
    }
  }

  Word name(String what) {
    if (!next.isName()) {
      throw expected(what);
    }
    return take();
  }

  /** Reads names joined by dots, or by the dollar signs of Java's nested classes. */
  Word qualifiedName(String what) {
    Word first = name(what);
    StringBuilder name = new StringBuilder(first.text());
    while (next.is(".") || next.is("$")) {
      name.append(take().text()).append(name("a name").text());
    }
    return first.with(name.toString());
  }

  Word stringOrName(String what) {
    return next.kind() == Word.Kind.STRING ? take() : qualifiedName(what);
  }

  int number() {
    Word start = next;
    String sign = accept("-") ? "-" : "";
    if (next.kind() != Word.Kind.NUMBER) {
      throw expected("a number");
    }
    try {
      return Integer.parseInt(sign + take().text());
    } catch (NumberFormatException e) {
      throw fault(start, "write a whole number that fits an int");
    }
  }

  void nested(Runnable parser) {
    if (++depth > DEEPEST) {
      throw fault(
          next, "this is nested deeper than the limit of " + DEEPEST + " levels; flatten it");
    }
    parser.run();
    depth--;
  }

  InputException expected(String what) {
    return fault(next, "expected " + what + " but found " + next);
  }

  InputException fault(Word word, String reason) {
    return new InputException(positionOf(word), reason);
  }

  Position positionOf(Word word) {
    return source.at(word.line(), word.column());
  }

  private Word scan() {
    skipSpace();
    Word start = new Word(Word.Kind.END, "", line, at - lineStart + 1);
    if (at == text.length()) {
      return start;
    }
    char first = text.charAt(at);
    int from = at;
    Word.Kind kind = Word.Kind.SYMBOL;
    if (first == '"' || first == '\'') {
      return quoted(first, start);
    } else if (first == '~' || first == '_' || Character.isLetter(first)) {
      kind = first == '~' ? Word.Kind.ESCAPED_NAME : Word.Kind.NAME;
      from += first == '~' ? 1 : 0;
      do {
        at++;
      } while (at < text.length()
          && (text.charAt(at) == '_' || Character.isLetterOrDigit(text.charAt(at))));
    } else if (first >= '0' && first <= '9') {
      kind = Word.Kind.NUMBER;
      Matcher number = NUMBER.matcher(text).region(at, text.length());
      at = number.lookingAt() ? number.end() : at + 1;
    } else {
      at += text.startsWith("..", at) || text.startsWith("->", at) ? 2 : 1;
    }
    if (from == at) {
      throw fault(start, "a name must follow '~'");
    }
    return new Word(kind, text.substring(from, at), start.line(), start.column());
  }

  /** As in Emfatic, a backslash stays in the text unless a quote follows it. */
  private Word quoted(char quote, Word start) {
    StringBuilder content = new StringBuilder();
    for (advance(at + 1); at < text.length() && text.charAt(at) != quote; advance(at + 1)) {
      if (text.charAt(at) == '\\' && at + 1 < text.length()) {
        content.append(text.charAt(at + 1) == quote ? "" : "\\");
        advance(at + 1);
      }
      content.append(text.charAt(at));
    }
    if (at++ == text.length()) {
      throw fault(start, "this text has no closing " + quote);
    }
    Word.Kind kind = quote == '"' ? Word.Kind.STRING : Word.Kind.CHARACTER;
    return new Word(kind, content.toString(), start.line(), start.column());
  }

  private void skipSpace() {
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
        advance(at + 1);
      } else if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        advance(end < 0 ? text.length() : end);
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw new InputException(source.at(at), "this comment has no closing */");
        }
        advance(end + 2);
      } else {
        return;
      }
    }
  }

  private void advance(int to) {
    for (; at < to; at++) {
      if (text.charAt(at) == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
  }
}

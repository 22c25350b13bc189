package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.Position;

/** One word, number, string or symbol. The text of a string is its value. */
public record Token(Kind kind, String text, Position position) {
  /** The sorts of token. */
  public enum Kind {
    WORD,
    /** A word after {@code ^}, which is never a keyword. */
    ESCAPED,
    NUMBER,
    STRING,
    SYMBOL,
    END
  }

  /** Returns whether this is the given keyword or symbol. */
  public boolean is(String expected) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equals(expected);
  }

  /** Returns whether this is a name or a keyword. */
  public boolean isWord() {
    return kind == Kind.WORD || kind == Kind.ESCAPED;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case END -> "the end of the text";
      case STRING -> "a string";
      default -> "'" + text + "'";
    };
  }
}

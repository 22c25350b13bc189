package dev.cairn.formats.internal.emfatic;

/**
 * A token of Emfatic.
 *
 * @param text that of a string without its quotes, and of a name without the tilde that escapes it
 */
record Word(Kind kind, String text, int line, int column) {
  enum Kind {
    NAME,
    ESCAPED_NAME,
    NUMBER,
    STRING,
    CHARACTER,
    SYMBOL,
    END
  }

  boolean is(String keyword) {
    return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equals(keyword);
  }

  boolean isName() {
    return kind == Kind.NAME || kind == Kind.ESCAPED_NAME;
  }

  Word with(String longer) {
    return new Word(kind, longer, line, column);
  }

  @Override
  public String toString() {
    return kind == Kind.END ? "the end of the file" : "'" + text + "'";
  }
}

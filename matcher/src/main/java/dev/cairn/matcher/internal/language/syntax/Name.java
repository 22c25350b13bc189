package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.Position;

/** A name as written, perhaps with dots. */
public record Name(String text, Position position) {
  /** Returns what follows the last dot. */
  public String lastSegment() {
    return text.substring(text.lastIndexOf('.') + 1);
  }

  @Override
  public String toString() {
    return text;
  }
}

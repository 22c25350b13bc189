package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.Position;

/** Something that is legal but probably not meant. */
public record Warning(Position position, String message) {
  @Override
  public String toString() {
    return position + ": warning: " + message;
  }
}

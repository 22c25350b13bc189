package dev.cairn.matcher.diagnostic;

import java.io.Serializable;

/**
 * A place in a text. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param file the file's name as it is shown to the user
 * @param line counted from 1, or 0 if unknown
 * @param column counted from 1, or 0 if unknown
 * @param sourceLine the text of that line, or empty if unknown
 */
public record Position(String file, int line, int column, String sourceLine)
    implements Serializable {
  /** Returns the position of a file, or of something defined from Java, as a whole. */
  public static Position of(String file) {
    return new Position(file, 0, 0, "");
  }

  /** Returns {@code file:line:column}, without the parts that are unknown. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}

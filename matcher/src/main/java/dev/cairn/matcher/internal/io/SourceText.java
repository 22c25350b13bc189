package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;

/** A file's text, with LF line ends, in which faults are located. */
public record SourceText(String file, String text) {
  public Position at(int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', start);
    int line = 1;
    for (int i = 0; i < start; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    String sourceLine = text.substring(start, end < 0 ? text.length() : end);
    return new Position(file, line, offset - start + 1, sourceLine);
  }

  public Position at(int line, int column) {
    return at(offsetOf(line, column));
  }

  /**
   * Returns the place of a word in the XML tag that ends at the given line and column, which is all
   * that a parser tells; or the start of the tag, if the word is not in it.
   */
  public Position inTag(int line, int column, String word) {
    int end = offsetOf(line, column);
    int start = Math.max(0, text.lastIndexOf('<', end - 2));
    String tag = text.substring(start, Math.max(start, end));
    int found = word.isEmpty() ? -1 : tag.indexOf(word);
    while (found > 0 && !standsAlone(tag, found, found + word.length())) {
      found = tag.indexOf(word, found + 1);
    }
    return at(start + Math.max(0, found));
  }

  private static boolean standsAlone(String tag, int start, int end) {
    return !Character.isLetterOrDigit(tag.charAt(start - 1))
        && (end == tag.length() || !Character.isLetterOrDigit(tag.charAt(end)));
  }

  private int offsetOf(int line, int column) {
    int start = 0;
    for (int i = 1; i < line; i++) {
      start = text.indexOf('\n', start) + 1;
      if (start == 0) {
        return text.length();
      }
    }
    return Math.min(text.length(), start + Math.max(0, column - 1));
  }
}

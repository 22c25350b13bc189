package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.internal.io.NearestName;
import java.util.Collection;
import java.util.TreeSet;

/** Suggests what a misspelt name may have meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns a question to end a message with, or nothing if no name is close. */
  public static String hint(String written, Collection<String> known) {
    return hint(written, known, "");
  }

  /** Like {@link #hint(String, Collection)}, with other advice for when no name is close. */
  public static String hint(String written, Collection<String> known, String otherwise) {
    // Every short name is close to every other.
    return NearestName.among(written, new TreeSet<>(known))
        .filter(
            name -> Math.min(name.length(), written.length()) > 2 || name.equalsIgnoreCase(written))
        .map(name -> "; did you mean '" + name + "'?")
        .orElse(otherwise);
  }
}

package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern, or the pattern of a rule, as written. */
public record PatternSyntax(
    Name name,
    boolean isPrivate,
    Pattern.Hint hint,
    List<Note> annotations,
    List<Formal> parameters,
    List<List<Clause>> bodies) {
  /** A parameter. */
  public record Formal(Name name, @Nullable TypeName type) {}

  /** An annotation. */
  public record Note(Name name, List<Setting> settings) {}

  /** One {@code key = value} of an annotation; a list is an operation <code>#{</code>. */
  public record Setting(Name key, Node value) {}

  public boolean hasAnnotation(String annotation) {
    return annotations.stream().anyMatch(note -> note.name().text().equals(annotation));
  }
}

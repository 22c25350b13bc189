package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A pattern that gives the values of a derived feature.
 *
 * @param source the column of the objects
 * @param target the column of their values
 */
public record Surrogate(PatternSymbol pattern, int source, int target) {
  private static final Set<String> ANNOTATIONS = Set.of("Surrogate", "QueryBasedFeature");

  /** Tells whether the pattern defines a feature whose values are in that column. */
  public static boolean givesValues(PatternSyntax pattern, int column) {
    return notesOf(pattern).anyMatch(note -> column(pattern, note, "target", 1) == column);
  }

  /** Returns what the pattern's annotations declare for features of that name. */
  static Stream<Surrogate> declaredBy(PatternSymbol symbol, String feature) {
    return notesOf(symbol.syntax())
        .filter(note -> feature.equals(setting(note, "feature").orElse(symbol.name())))
        .map(note -> of(symbol, note));
  }

  Surrogate reversed() {
    return new Surrogate(pattern, target, source);
  }

  private static Surrogate of(PatternSymbol symbol, PatternSyntax.Note note) {
    String kind = setting(note, "kind").orElse("many");
    if (!kind.equals("single") && !kind.equals("many")) {
      throw new InputException(
          note.name().position(),
          "a query-based feature of kind \""
              + kind
              + "\" is not supported; compute the value in the pattern, with count or sum");
    }
    int source = column(symbol.syntax(), note, "source", 0);
    int target = column(symbol.syntax(), note, "target", 1);
    if (source < 0 || target < 0 || source == target) {
      throw new InputException(
          note.name().position(),
          "a pattern with @"
              + note.name()
              + " needs one parameter for the object and another for its value");
    }
    return new Surrogate(symbol, source, target);
  }

  private static Stream<PatternSyntax.Note> notesOf(PatternSyntax pattern) {
    return pattern.annotations().stream().filter(note -> ANNOTATIONS.contains(note.name().text()));
  }

  /** Returns -1 if there is no such parameter. */
  private static int column(PatternSyntax pattern, PatternSyntax.Note note, String key, int usual) {
    List<String> names = pattern.parameters().stream().map(formal -> formal.name().text()).toList();
    return setting(note, key).map(names::indexOf).orElse(usual < names.size() ? usual : -1);
  }

  private static Optional<String> setting(PatternSyntax.Note note, String key) {
    return note.settings().stream()
        .filter(setting -> setting.key().text().equals(key))
        .findFirst()
        .map(setting -> textOf(setting.value()));
  }

  private static String textOf(Node value) {
    if (value instanceof Node.Literal literal && literal.value() instanceof String text) {
      return text;
    } else if (value instanceof Node.Identifier id) {
      return id.name();
    }
    throw new InputException(value.position(), "expected a name in quotes");
  }
}

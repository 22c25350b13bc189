package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.Position;
import java.util.List;

/** A pattern, type or path applied to arguments: {@code find p+(a, b)}, {@code Van.load(v, 3)}. */
public record Atom(Callee callee, Steps steps, List<Node> arguments, Position position) {
  /** How often the callee is applied in a row. */
  public enum Steps {
    ONE,
    ONE_OR_MORE,
    ZERO_OR_MORE
  }

  /** What is applied. */
  public sealed interface Callee {}

  /** A pattern. */
  public record Find(Name pattern) implements Callee {}

  /** A type, and the features to follow from it, if any. */
  public record Navigation(TypeName head, List<Name> features) implements Callee {}
}

package dev.cairn.matcher.internal.language;

import dev.cairn.matcher.diagnostic.Position;
import java.util.List;
import java.util.Optional;

/** An annotation of a pattern. A key may repeat. */
public record Annotation(String name, List<Entry> entries, Position position) {
  /** One {@code key = value}; the position is the key's. */
  public record Entry(String key, Value value, Position position) {}

  /** What a key is given. */
  public sealed interface Value {
    Position position();
  }

  /** A literal, an enum literal or a Java constant. */
  public record Constant(Object value, Position position) implements Value {}

  /** A parameter of the pattern. */
  public record Reference(String parameter, Position position) implements Value {}

  /** A list in braces. */
  public record Several(List<Value> elements, Position position) implements Value {}

  /** Returns the first value of the key. */
  public Optional<Value> find(String key) {
    return entries.stream().filter(entry -> entry.key().equals(key)).map(Entry::value).findFirst();
  }
}

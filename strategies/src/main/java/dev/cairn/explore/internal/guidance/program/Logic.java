package dev.cairn.explore.internal.guidance.program;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Conjunctions and disjunctions over some kind of condition. */
public sealed interface Logic<T> {
  /** One condition. */
  record Leaf<T>(T condition) implements Logic<T> {}

  /** With no parts, it is true. */
  record AllOf<T>(List<Logic<T>> parts) implements Logic<T> {}

  /** With no parts, it is false. */
  record AnyOf<T>(List<Logic<T>> parts) implements Logic<T> {}

  static <T> Logic<T> constant(boolean value) {
    return value ? new AllOf<>(List.of()) : new AnyOf<>(List.of());
  }

  static <T> Logic<T> all(List<Logic<T>> parts) {
    return combine(parts, true);
  }

  static <T> Logic<T> any(List<Logic<T>> parts) {
    return combine(parts, false);
  }

  private static <T> Logic<T> combine(List<Logic<T>> parts, boolean neutral) {
    Logic<T> decisive = constant(!neutral);
    if (parts.contains(decisive)) {
      return decisive;
    }
    Logic<T> idle = constant(neutral);
    List<Logic<T>> rest = parts.stream().filter(part -> !part.equals(idle)).distinct().toList();
    if (rest.size() == 1) {
      return rest.get(0);
    }
    return neutral ? new AllOf<>(rest) : new AnyOf<>(rest);
  }

  default List<Logic<T>> parts() {
    return List.of();
  }

  default Stream<T> conditions() {
    return this instanceof Leaf<T> leaf
        ? Stream.of(leaf.condition())
        : parts().stream().flatMap(Logic::conditions);
  }

  default boolean holds(Predicate<T> test) {
    if (this instanceof Leaf<T> leaf) {
      return test.test(leaf.condition());
    }
    return this instanceof AllOf
        ? parts().stream().allMatch(part -> part.holds(test))
        : parts().stream().anyMatch(part -> part.holds(test));
  }

  default <U> Logic<U> replace(Function<T, Logic<U>> replacement) {
    if (this instanceof Leaf<T> leaf) {
      return replacement.apply(leaf.condition());
    }
    return combine(
        parts().stream().map(part -> part.replace(replacement)).toList(), this instanceof AllOf);
  }
}

package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.CallGraph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds what patterns read. */
final class Reach {
  private Reach() {}

  /** Returns the pattern and all that it reads, however indirectly. */
  static Set<Source> from(Pattern start) {
    return from(start, source -> true);
  }

  /** Likewise, but looks only into the sources that pass the test, which is asked once for each. */
  static Set<Source> from(Pattern start, Predicate<Source> looksInto) {
    Set<Source> found = new LinkedHashSet<>(List.of(start));
    Deque<Source> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      for (Source part : partsOf(open.remove()).toList()) {
        if (found.add(part) && looksInto.test(part)) {
          open.add(part);
        }
      }
    }
    return found;
  }

  /** Returns the constraints of a pattern, and none for any other source. */
  static Stream<Constraint> constraintsOf(Source source) {
    return source instanceof Pattern pattern
        ? pattern.bodies().stream().flatMap(body -> body.constraints().stream())
        : Stream.empty();
  }

  private static Stream<Source> partsOf(Source source) {
    if (source instanceof Source.Closure closure) {
      return Stream.concat(Stream.of(closure.step()), Stream.ofNullable(closure.identity()));
    } else if (source instanceof Source.Cycles cycles) {
      return Stream.of(cycles.step());
    }
    return constraintsOf(source)
        .flatMap(constraint -> Stream.ofNullable(CallGraph.sourceOf(constraint)));
  }
}

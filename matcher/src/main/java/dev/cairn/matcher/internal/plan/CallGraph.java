package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What follows from the calls between patterns. */
public final class CallGraph {
  /** Each call of a wrapper may get its own copy, so the closures in one must be few. */
  private static final int MOST_CLOSURES_WRAPPED = 8;

  private final Map<Pattern, Set<Pattern>> reached = new HashMap<>();
  private final Map<Pattern, Integer> closureCounts = new HashMap<>();

  public boolean isRecursive(Pattern pattern) {
    return reachedFrom(pattern).contains(pattern);
  }

  /** Returns the patterns that call, and are called by, a recursive one; it is among them. */
  public List<Pattern> groupOf(Pattern pattern) {
    return reachedFrom(pattern).stream()
        .filter(other -> reachedFrom(other).contains(pattern))
        .toList();
  }

  /** Tells whether the source is a pattern that uses a few closures, perhaps through others. */
  public boolean wrapsClosure(Source source) {
    int count = source instanceof Pattern pattern ? closuresIn(pattern) : 0;
    return count > 0 && count <= MOST_CLOSURES_WRAPPED;
  }

  /** The language turns a closure within a recursion into a pattern, so none is followed. */
  private Set<Pattern> reachedFrom(Pattern start) {
    return reached.computeIfAbsent(
        start,
        unused -> {
          Set<Pattern> found = new LinkedHashSet<>();
          Deque<Pattern> open = new ArrayDeque<>(List.of(start));
          while (!open.isEmpty()) {
            for (Constraint constraint : constraintsOf(open.pop())) {
              if (sourceOf(constraint) instanceof Pattern callee && found.add(callee)) {
                open.push(callee);
              }
            }
          }
          return found;
        });
  }

  private int closuresIn(Pattern pattern) {
    Integer count = closureCounts.get(pattern);
    if (count == null) {
      int sum =
          isRecursive(pattern)
              ? 0
              : constraintsOf(pattern).stream().mapToInt(this::closuresIn).sum();
      count = Math.min(sum, MOST_CLOSURES_WRAPPED + 1);
      closureCounts.put(pattern, count);
    }
    return count;
  }

  private int closuresIn(Constraint constraint) {
    Source source = sourceOf(constraint);
    if (source instanceof Pattern callee) {
      return closuresIn(callee);
    }
    return source instanceof Source.Closure ? 1 : 0;
  }

  /** Returns the source that the constraint reads, if any. */
  public static @Nullable Source sourceOf(Constraint constraint) {
    if (constraint instanceof Constraint.Positive call) {
      return call.source();
    } else if (constraint instanceof Constraint.Negative call) {
      return call.source();
    }
    return constraint instanceof Constraint.Aggregate call ? call.source() : null;
  }

  private static List<Constraint> constraintsOf(Pattern pattern) {
    return pattern.bodies().stream().flatMap(body -> body.constraints().stream()).toList();
  }
}

package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.pattern.Source;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One condition of a {@link Conjunction}, over numbered variables. */
public sealed interface Atom {
  /** Stands for a column whose value nobody needs. */
  int UNUSED = -1;

  /** Returns every variable that it mentions, and perhaps {@link #UNUSED}. */
  List<Integer> variables();

  /** Returns the source that it reads, if any. */
  default @Nullable Source source() {
    return null;
  }

  /** The source has a row with these values. */
  record Scan(Source source, List<Integer> variables) implements Atom {}

  /**
   * The operation gives the result from the inputs.
   *
   * @param nullable whether no value is a result too
   */
  record Derive(Operation operation, List<Integer> inputs, int result, boolean nullable)
      implements Atom {
    @Override
    public List<Integer> variables() {
      return Stream.concat(inputs.stream(), Stream.of(result)).toList();
    }

    @Override
    public @Nullable Source source() {
      return operation instanceof Question question ? question.source() : null;
    }
  }

  /** The element is one of those in the collection. No other atom can bind it. */
  record Unwind(int collection, int element) implements Atom {
    @Override
    public List<Integer> variables() {
      return List.of(collection, element);
    }
  }
}

package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.List;
import java.util.Set;

/** Says where a plan may run straight on the store's facts, with no table for their rows. */
public final class Sieves {
  /** In a smaller model the tables that a sieve saves cost little, and patterns can share them. */
  private static final int FEWEST_OBJECTS = 1000;

  private Sieves() {}

  /** Tells whether a body that starts with this scan should start with a sieve. */
  public static boolean suit(Atom.Scan start, Set<Integer> constants, FactStore store) {
    List<Integer> variables = start.variables();
    return isStored(start.source())
        && store.objectCount() >= FEWEST_OBJECTS
        && variables.stream().noneMatch(constants::contains)
        && variables.stream().distinct().count() == variables.size();
  }

  /** Tells whether the step asks nothing but the store. */
  static boolean canTake(Atom step) {
    return step instanceof Atom.Derive derive
        && (!(derive.operation() instanceof Question question) || isStored(question.source()));
  }

  private static boolean isStored(Source source) {
    return source instanceof Source.Instances || source instanceof Source.FeatureValues;
  }
}

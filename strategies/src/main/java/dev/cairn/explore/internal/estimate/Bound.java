package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.space.Space;
import java.util.List;

/** A cost that no way from a space's present state to the goals is below. Proofs may rest on it. */
public interface Bound {
  Bound NONE = () -> 0;

  /** Returns the cost, which is infinite if there is no way. */
  double leastRemainingCost();

  /** Says, in sentences, why the latest cost was infinite, if it can. */
  default List<String> reasons() {
    return List.of();
  }

  /** Returns the problem's {@code heuristic}, which is its author's promise. */
  static Bound declared(Space space) {
    return space.judge()::heuristic;
  }
}

package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.plan.Atom;
import java.util.List;

/**
 * The order in which a search applies a body's atoms.
 *
 * @param cost the estimated number of rows that it visits
 */
record SearchPlan(List<Move> moves, double cost) {
  /** An atom, and the estimated number of partial matches after it. */
  record Move(Atom atom, double rows) {}
}

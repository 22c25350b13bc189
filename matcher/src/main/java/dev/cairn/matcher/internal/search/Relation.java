package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.table.Node;

/**
 * A source as a search reads it. As a node it holds no rows: it only goes stale with the facts
 * below it, which ends the life of whatever was cached. Refresh it before running its steps.
 */
abstract class Relation extends Node {
  private long version;

  Relation() {
    super(0);
  }

  /** Returns a step that goes on once for each distinct row with the given values. */
  abstract Step scan(Access access, Step next);

  /** Returns a step that tells whether any row has the given values. */
  Step test(Access access) {
    return scan(access, Step.STOP);
  }

  /** Hears that the rows may have changed. */
  abstract void changed();

  /** Returns a number that grows whenever the rows may have changed. */
  final long version() {
    return version;
  }

  @Override
  protected final void update() {
    for (Node parent : parents()) {
      parent.refresh();
    }
    version++;
    changed();
  }

  @Override
  public String describeSize() {
    return "on demand";
  }
}

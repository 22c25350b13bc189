package dev.cairn.dse.internal.traversal;

import dev.cairn.dse.internal.space.Space;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Moves one space between the nodes of a trail. */
public final class Cursor {
  private final Space space;
  private final Trail trail;
  private final IntArrayList descent = new IntArrayList();
  private int here = Trail.ROOT;

  /** The space must be in the state of the trail's root. */
  public Cursor(Space space, Trail trail) {
    this.space = space;
    this.trail = trail;
  }

  public int here() {
    return here;
  }

  /** Undoes steps up to the common ancestor, and replays those down to the node. */
  public void moveTo(int node) {
    int target = node;
    while (here != target) {
      if (trail.depth(here) >= trail.depth(target)) {
        space.undo();
        here = trail.parent(here);
      } else {
        descent.add(target);
        target = trail.parent(target);
      }
    }
    while (!descent.isEmpty()) {
      space.refire(trail.activation(descent.topInt()));
      here = descent.popInt();
    }
  }
}

package dev.cairn.matcher.internal.tree;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.index.Chains;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Subscription;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The matchings at one depth of a tree, numbered from 1. Each extends a parent on the level above,
 * and stores only the values that it adds; it shares the others with its ancestors.
 */
abstract class Level {
  /** The empty matching, which is the only parent of the first level. */
  static final int ROOT = 1;

  static final int NONE = 0;

  /** The values of the matching at hand, by variable; all levels of a tree share it. */
  final long[] frame;

  private final int[] variables;
  private final Chains children = new Chains();
  private final IntArrayList free = new IntArrayList();
  private int[] parents = {};
  private long[] bindings = {};
  private int last;
  private @Nullable Level above;
  private @Nullable Level below;

  /** Makes a level whose matchings bind the given variables. */
  Level(long[] frame, List<Integer> variables) {
    this.frame = frame;
    this.variables = Ints.toArray(variables);
  }

  /** Extends a new parent, whose values are in the frame, now and whenever the model allows. */
  abstract void validate(int parent);

  /** Forgets a parent that is about to go, and whose children are gone. */
  void release(int parent) {}

  /** Hears that one of this level's matchings goes. */
  void deleted(int matching) {}

  /** Returns the changes that this level follows, if any. */
  @Nullable Subscription view() {
    return null;
  }

  /** Applies the latest change of the view. */
  void notifyOfChange() {}

  final void placeAbove(Level next) {
    below = next;
    next.above = this;
  }

  final int size() {
    return last - free.size();
  }

  /** Adds a child with the values in the frame, with all its descendants, and returns it. */
  final int insert(int parent) {
    int matching = free.isEmpty() ? ++last : free.popInt();
    parents = IntArrays.grow(parents, matching + 1);
    bindings = LongArrays.grow(bindings, (matching + 1) * variables.length);
    parents[matching] = parent;
    for (int i = 0; i < variables.length; i++) {
      bindings[matching * variables.length + i] = frame[variables[i]];
    }
    children.insert(parent, matching);
    requireNonNull(below).validate(matching);
    return matching;
  }

  /** Removes a matching with its subtree. */
  final void delete(int matching) {
    Level next = requireNonNull(below);
    next.invalidate(matching);
    next.release(matching);
    children.remove(parents[matching], matching);
    deleted(matching);
    free.add(matching);
  }

  /** Removes the subtree below a parent, which stays. */
  final void invalidate(int parent) {
    for (int child = children.first(parent); child != NONE; child = children.first(parent)) {
      delete(child);
    }
  }

  /** Puts the values of a parent into the frame. */
  final void recall(int parent) {
    int matching = parent;
    for (Level level = above; level != null; level = level.above) {
      for (int i = 0; i < level.variables.length; i++) {
        frame[level.variables[i]] = level.bindings[matching * level.variables.length + i];
      }
      matching = level.parents[matching];
    }
  }
}

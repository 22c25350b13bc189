package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;

/** The partial matchings of one body, level by level. Its table lists the complete ones. */
final class MatchingTree extends Node {
  /** A level, and what a printed plan calls it. */
  record Stage(Level level, String label) {}

  private final List<Stage> stages;
  private final Level first;
  private boolean hasRoot;

  MatchingTree(long[] frame, List<Stage> stages, List<Integer> outputs) {
    super(outputs.size());
    this.stages = List.copyOf(stages);
    Level next = new Leaves(frame, outputs);
    for (int i = stages.size() - 1; i >= 0; i--) {
      stages.get(i).level().placeAbove(next);
      next = stages.get(i).level();
    }
    first = next;
    for (Stage stage : stages) {
      Subscription view = stage.level().view();
      if (view != null) {
        dependOn(view.node());
      }
    }
  }

  @Override
  protected void update() {
    // Deepest first, so that a new subtree grows on rows that are already current.
    for (int i = stages.size() - 1; i >= 0; i--) {
      Level level = stages.get(i).level();
      Subscription view = level.view();
      while (view != null && view.advance()) {
        level.notifyOfChange();
      }
    }
    if (!hasRoot) {
      hasRoot = true;
      first.validate(Level.ROOT);
    }
  }

  @Override
  public String describe() {
    return "matching tree";
  }

  @Override
  public List<String> details() {
    return stages.stream().map(stage -> stage.label() + " [" + stage.level().size() + "]").toList();
  }

  /** Lies below the last level, and enters each complete matching in the table. */
  private final class Leaves extends Level {
    private final int[] outputs;
    private final long[] match;
    private int[] rows = {};

    Leaves(long[] frame, List<Integer> outputs) {
      super(frame, List.of());
      this.outputs = Ints.toArray(outputs);
      match = new long[outputs.size()];
    }

    @Override
    void validate(int parent) {
      rows = IntArrays.grow(rows, parent + 1);
      rows[parent] = table().add(Frames.gather(frame, outputs, match));
    }

    @Override
    void release(int parent) {
      table().remove(rows[parent]);
    }
  }
}

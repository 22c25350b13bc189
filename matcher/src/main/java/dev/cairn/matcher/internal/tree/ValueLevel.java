package dev.cairn.matcher.internal.tree;

import java.util.List;

/** Extends a parent with values that follow from its own, so it needs no notification. */
final class ValueLevel extends Level {
  /** Puts each fitting value into the frame, and then runs the action. */
  interface Extension {
    void forEach(Runnable action);
  }

  private final Extension extension;

  ValueLevel(long[] frame, List<Integer> fresh, Extension extension) {
    super(frame, fresh);
    this.extension = extension;
  }

  @Override
  void validate(int parent) {
    extension.forEach(() -> insert(parent));
  }
}

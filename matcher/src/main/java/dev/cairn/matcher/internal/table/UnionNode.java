package dev.cairn.matcher.internal.table;

import java.util.List;

/** The rows that any of its parents has. */
public final class UnionNode extends Node {
  private final Subscription[] inputs;
  private final long[] cells;

  public UnionNode(int width, List<Node> parents) {
    super(width);
    inputs = parents.stream().map(this::follow).toArray(Subscription[]::new);
    cells = new long[width];
  }

  UnionNode(Subscription input) {
    super(input.table().width());
    dependOn(input.node());
    inputs = new Subscription[] {input};
    cells = new long[input.table().width()];
  }

  @Override
  protected void update() {
    for (Subscription input : inputs) {
      input.copyChangesTo(table(), cells);
    }
  }

  @Override
  public String describe() {
    return "union";
  }
}

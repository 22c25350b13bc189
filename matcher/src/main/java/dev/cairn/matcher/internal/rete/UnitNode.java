package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.table.Node;

/** One row with no cells: where a body that scans nothing starts. */
final class UnitNode extends Node {
  UnitNode() {
    super(0);
    table().add(new long[0]);
  }

  @Override
  protected void update() {}

  @Override
  public String describe() {
    return "one empty row";
  }
}

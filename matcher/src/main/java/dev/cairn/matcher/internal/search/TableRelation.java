package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.table.Node;

/** The rows of a node that another back end keeps. */
final class TableRelation extends Relation {
  private final Node node;

  TableRelation(Node node) {
    this.node = node;
    dependOn(node);
  }

  @Override
  Step scan(Access access, Step next) {
    return new TableScan(() -> node, access, next);
  }

  @Override
  void changed() {}

  @Override
  public String describe() {
    return "look up";
  }
}

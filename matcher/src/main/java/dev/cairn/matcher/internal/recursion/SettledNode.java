package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;

/** The matches of a recursive pattern. Its readers never see the steps towards the fixpoint. */
final class SettledNode extends Node {
  private final Fixpoint fixpoint;
  private final Subscription accepted;
  private final long[] cells;

  SettledNode(Fixpoint fixpoint, Member member) {
    super(member.table().width());
    this.fixpoint = fixpoint;
    dependOn(fixpoint);
    accepted = member.subscribe();
    cells = new long[table().width()];
  }

  @Override
  protected void update() {
    fixpoint.refresh();
    accepted.copyChangesTo(table(), cells);
  }

  @Override
  public String describe() {
    return "recursion";
  }
}

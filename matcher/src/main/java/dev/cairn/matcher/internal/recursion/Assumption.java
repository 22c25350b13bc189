package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * What a negation or an aggregate within a recursion sees of a member: its matches in the last
 * round.
 */
final class Assumption extends Node {
  private final Member member;
  private final long[] cells;

  Assumption(Member member) {
    super(member.table().width());
    this.member = member;
    cells = new long[table().width()];
  }

  Pattern pattern() {
    return member.pattern();
  }

  void clear() {
    for (int row = 0; row < table().end(); row++) {
      if (table().isPresent(row)) {
        table().remove(row);
      }
    }
    markStale();
  }

  /** Takes over the member's matches, and tells whether they differ from those assumed. */
  boolean revise() {
    Table found = member.table();
    int assumed = table().size();
    for (int row = 0; row < table().end(); row++) {
      if (isOnlyIn(table(), row, found)) {
        table().remove(row);
      }
    }
    if (table().size() == assumed && found.size() == assumed) {
      return false;
    }
    for (int row = 0; row < found.end(); row++) {
      if (isOnlyIn(found, row, table())) {
        table().add(cells);
      }
    }
    markStale();
    return true;
  }

  /** Returns a hash of the rows, whatever their order. */
  long fingerprint() {
    long sum = 0;
    for (int row = 0; row < table().end(); row++) {
      if (table().isPresent(row)) {
        long hash = 1;
        for (int column = 0; column < cells.length; column++) {
          hash = HashCommon.murmurHash3(HashCommon.murmurHash3(hash) + table().get(row, column));
        }
        sum += hash;
      }
    }
    return sum;
  }

  /** Leaves the row in the buffer. */
  private boolean isOnlyIn(Table holder, int row, Table other) {
    if (!holder.isPresent(row)) {
      return false;
    }
    holder.read(row, cells, 0);
    return other.find(cells) == Table.NO_ROW;
  }

  @Override
  protected void update() {}

  @Override
  public String describe() {
    return "last round of " + pattern();
  }
}

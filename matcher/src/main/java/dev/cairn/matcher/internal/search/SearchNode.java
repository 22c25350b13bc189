package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import java.util.BitSet;

/** All matches of a pattern. When stale it searches again, and changes by the difference. */
public final class SearchNode extends Node {
  private static final int[] NO_SLOTS = {};
  private static final long[] NO_KEY = {};

  private final Relation pattern;
  private final PatternSearch search;
  private final BitSet found = new BitSet();
  private final Step keep = this::keep;

  SearchNode(int width, Relation pattern, PatternSearch search) {
    super(width);
    this.pattern = pattern;
    this.search = search;
    dependOn(pattern);
  }

  @Override
  protected void update() {
    pattern.refresh();
    found.clear();
    search.run(NO_KEY, NO_SLOTS, keep);
    Table table = table();
    for (int row = found.nextClearBit(0); row < table.end(); row = found.nextClearBit(row + 1)) {
      if (table.isPresent(row)) {
        table.remove(row);
      }
    }
  }

  private boolean keep(long[] match) {
    int row = table().add(match);
    if (table().support(row) > 1) {
      table().remove(row);
    }
    found.set(row);
    return false;
  }

  @Override
  public String describe() {
    return "search results";
  }
}

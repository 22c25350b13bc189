package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.index.Chains;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Lists the matchings that wait for news about each numbered thing. Each waits for one. */
final class NotificationArray {
  private final Chains lists = new Chains();
  private int[] entries = {};

  void add(int entry, int matching) {
    entries = IntArrays.grow(entries, matching + 1);
    entries[matching] = entry;
    lists.insert(entry, matching);
  }

  /** Returns the entry under which the matching was listed. */
  int remove(int matching) {
    lists.remove(entries[matching], matching);
    return entries[matching];
  }

  int first(int entry) {
    return lists.first(entry);
  }

  int next(int matching) {
    return lists.next(matching);
  }
}

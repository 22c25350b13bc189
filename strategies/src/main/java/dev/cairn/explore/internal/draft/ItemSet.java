package dev.cairn.explore.internal.draft;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;

/** A set of small numbers from which one can be drawn. */
final class ItemSet {
  private final IntArrayList members = new IntArrayList();

  /** Each member's place, plus one. */
  private final int[] places;

  ItemSet(int bound) {
    places = new int[bound];
  }

  int size() {
    return members.size();
  }

  int get(int place) {
    return members.getInt(place);
  }

  int draw(SplittableRandom random) {
    return members.getInt(random.nextInt(size()));
  }

  int[] toArray() {
    return members.toIntArray();
  }

  void set(int item, boolean isMember) {
    if (isMember && places[item] == 0) {
      members.add(item);
      places[item] = size();
    } else if (!isMember && places[item] != 0) {
      int last = members.popInt();
      if (last != item) {
        members.set(places[item] - 1, last);
        places[last] = places[item];
      }
      places[item] = 0;
    }
  }
}

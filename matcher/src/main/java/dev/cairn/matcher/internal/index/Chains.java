package dev.cairn.matcher.internal.index;

import java.util.Arrays;

/** Doubly linked lists of link numbers, one list for each object. Link 0 ends a list. */
public final class Chains {
  private static final long ONE_LINK = 1L << Integer.SIZE;

  /** For each object: the length of its list in the high half, and its first link in the low. */
  private final LongsById heads = new LongsById(0);

  /** For each link: the next one, then the previous one. */
  private int[] neighbours = new int[32];

  public int first(int object) {
    return (int) heads.get(object);
  }

  int length(int object) {
    return (int) (heads.get(object) >>> Integer.SIZE);
  }

  public int next(int link) {
    return neighbours[2 * link];
  }

  public void insert(int object, int link) {
    if (2 * link >= neighbours.length) {
      neighbours = Arrays.copyOf(neighbours, 2 * (link + link / 2));
    }
    long head = heads.get(object);
    int first = (int) head;
    neighbours[2 * link] = first;
    neighbours[2 * link + 1] = 0;
    neighbours[2 * first + 1] = link;
    heads.set(object, head + ONE_LINK - first + link);
  }

  public void remove(int object, int link) {
    int next = neighbours[2 * link];
    int previous = neighbours[2 * link + 1];
    neighbours[2 * next + 1] = previous;
    long head = heads.get(object) - ONE_LINK;
    if (previous == 0) {
      head += next - link;
    } else {
      neighbours[2 * previous] = next;
    }
    heads.set(object, head);
  }
}

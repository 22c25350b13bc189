package dev.cairn.matcher.internal.index;

import java.util.Arrays;

/**
 * Doubly linked lists of link numbers, one list for each object. Link 0 ends a list. Most lists
 * have one link, and then their head says all, which saves its readers two cache misses.
 */
public final class Chains {
  static final int NO_PARTNER = -1;

  /**
   * For each object: its first link in the low half; in the high half the length of its list, or
   * the complement of the partner at the other end of its only link.
   */
  private final LongsById heads = new LongsById(0);

  /** For each link: the next one, then the previous one. Covers the links of longer lists. */
  private int[] neighbours = {};

  public int first(int object) {
    return (int) heads.get(object);
  }

  public int next(int link) {
    return 2 * link < neighbours.length ? neighbours[2 * link] : 0;
  }

  void expect(int objects) {
    heads.expect(objects);
  }

  /** Returns how many objects have a list. */
  int size() {
    return heads.size();
  }

  /** Returns the word from which the static methods read. */
  long head(int object) {
    return heads.get(object);
  }

  static int firstOf(long head) {
    return (int) head;
  }

  static int lengthOf(long head) {
    return head < 0 ? 1 : (int) (head >> Integer.SIZE);
  }

  /** Returns the partner of the only link, or a negative number if the head does not know one. */
  static int partnerOf(long head) {
    return ~(int) (head >> Integer.SIZE);
  }

  public void insert(int object, int link) {
    insert(object, link, NO_PARTNER);
  }

  void insert(int object, int link, int partner) {
    long head = heads.get(object);
    if (head == 0) {
      if (2 * link < neighbours.length) {
        neighbours[2 * link] = 0;
      }
      heads.set(object, pack(partner == NO_PARTNER ? 1 : ~partner, link));
      return;
    }
    int first = firstOf(head);
    int highest = Math.max(link, first);
    if (2 * highest >= neighbours.length) {
      neighbours = Arrays.copyOf(neighbours, 2 * (highest + highest / 2 + 16));
    }
    neighbours[2 * link] = first;
    neighbours[2 * first + 1] = link;
    heads.set(object, pack(lengthOf(head) + 1, link));
  }

  public void remove(int object, int link) {
    long head = heads.get(object);
    int left = lengthOf(head) - 1;
    if (left == 0) {
      heads.set(object, 0);
    } else if (link == firstOf(head)) {
      heads.set(object, pack(left, neighbours[2 * link]));
    } else {
      int next = neighbours[2 * link];
      int previous = neighbours[2 * link + 1];
      neighbours[2 * next + 1] = previous;
      neighbours[2 * previous] = next;
      heads.set(object, pack(left, firstOf(head)));
    }
  }

  private static long pack(int high, int first) {
    return (long) high << Integer.SIZE | first;
  }
}

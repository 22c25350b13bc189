package dev.cairn.matcher.internal.index;

import java.util.Arrays;

/** Doubly linked lists of link numbers, one list for each object. Link 0 ends a list. */
public final class Chains {
  /** For each object: its first link, then the length of its list. */
  private int[] heads = {};

  /** For each link: the next one, then the previous one. */
  private int[] neighbours = new int[32];

  /** Makes room for the objects below the bound at once, which spares growing step by step. */
  void reserve(int objects) {
    if (2 * objects > heads.length) {
      heads = Arrays.copyOf(heads, 2 * objects);
    }
  }

  public int first(int object) {
    return 2 * object < heads.length ? heads[2 * object] : 0;
  }

  int length(int object) {
    return 2 * object < heads.length ? heads[2 * object + 1] : 0;
  }

  public int next(int link) {
    return neighbours[2 * link];
  }

  public void insert(int object, int link) {
    if (2 * object >= heads.length) {
      heads = Arrays.copyOf(heads, 2 * (object + object / 2 + 16));
    }
    if (2 * link >= neighbours.length) {
      neighbours = Arrays.copyOf(neighbours, 2 * (link + link / 2));
    }
    int first = heads[2 * object];
    neighbours[2 * link] = first;
    neighbours[2 * link + 1] = 0;
    neighbours[2 * first + 1] = link;
    heads[2 * object] = link;
    heads[2 * object + 1]++;
  }

  public void remove(int object, int link) {
    int next = neighbours[2 * link];
    int previous = neighbours[2 * link + 1];
    neighbours[2 * next + 1] = previous;
    if (previous == 0) {
      heads[2 * object] = next;
    } else {
      neighbours[2 * previous] = next;
    }
    heads[2 * object + 1]--;
  }
}

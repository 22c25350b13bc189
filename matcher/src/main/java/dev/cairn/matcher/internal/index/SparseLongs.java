package dev.cairn.matcher.internal.index;

import java.util.Arrays;

/**
 * A long for a few of the ids, packed in pages of 64 ids. Unlike a hash table, it keeps the values
 * of neighbouring objects together, and a read never searches.
 */
final class SparseLongs {
  private static final long[] NO_PAGE = {0};

  private final long absent;

  /** Each starts with a bit for each id that has a place in it. A place is never given up. */
  private long[][] pages = {};

  SparseLongs(long absent) {
    this.absent = absent;
  }

  long get(int id) {
    long[] page = id / Long.SIZE < pages.length ? pages[id / Long.SIZE] : NO_PAGE;
    return (page[0] & 1L << id) == 0 ? absent : page[placeOf(id, page)];
  }

  /** Returns the old value. */
  long put(int id, long value) {
    int number = id / Long.SIZE;
    if (number >= pages.length) {
      int known = pages.length;
      pages = Arrays.copyOf(pages, number + number / 2 + 1);
      Arrays.fill(pages, known, pages.length, NO_PAGE);
    }
    long[] page = (pages[number][0] & 1L << id) == 0 ? makePlace(id) : pages[number];
    long old = page[placeOf(id, page)];
    page[placeOf(id, page)] = value;
    return old;
  }

  /** Tests the ids that have a value, in order, until one passes. */
  boolean anyMatch(FeatureFacts.PairPredicate test) {
    for (int number = 0; number < pages.length; number++) {
      long[] page = pages[number];
      int place = 1;
      for (long ids = page[0]; ids != 0; ids &= ids - 1, place++) {
        int id = number * Long.SIZE + Long.numberOfTrailingZeros(ids);
        if (page[place] != absent && test.test(id, page[place])) {
          return true;
        }
      }
    }
    return false;
  }

  private long[] makePlace(int id) {
    long[] page = pages[id / Long.SIZE];
    int end = 1 + Long.bitCount(page[0]);
    if (end == page.length) {
      page = Arrays.copyOf(page, Math.min(1 + Long.SIZE, 4 * end));
      pages[id / Long.SIZE] = page;
    }
    int place = placeOf(id, page);
    if (place < end) {
      System.arraycopy(page, place, page, place + 1, end - place);
    }
    page[0] |= 1L << id;
    page[place] = absent;
    return page;
  }

  private static int placeOf(int id, long[] page) {
    return 1 + Long.bitCount(page[0] & ((1L << id) - 1));
  }
}

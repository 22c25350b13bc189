package dev.cairn.matcher.internal.table;

import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A set of rows of cells, each with a count of the reasons for which it is present.
 *
 * <p>Subscribers read at different times, so each row has one bit for each subscriber that says
 * whether that subscriber has seen it. A removed row stays, invisible to all others, until the last
 * one has seen it go. A row that comes and goes between two reads is never seen at all.
 */
public final class Table {
  public static final int NO_ROW = -1;
  static final int MOST_SUBSCRIBERS = 16;

  private static final long SEEN_BITS = (1L << MOST_SUBSCRIBERS) - 1;
  private static final long ONE_SUPPORT = 1L << Integer.SIZE;

  private final int width;
  private final int stride;

  private final Index primary;

  /** For each row its cells, then one word: the support, the queued bits and the seen bits. */
  private long[] data;

  private Index[] indexes = {};
  private Subscription[] subscriptions = {};
  private long subscriberBits;
  private int insertions;
  private int capacity = 8;
  private int end;
  private int size;
  private int[] freeRows = {};
  private int freeCount;

  public Table(int width) {
    this.width = width;
    stride = width + 1;
    data = new long[capacity * stride];
    primary = index(IntStream.range(0, width).toArray());
  }

  public int width() {
    return width;
  }

  public int size() {
    return size;
  }

  /** Returns a bound on the row numbers in use. */
  public int end() {
    return end;
  }

  public long get(int row, int column) {
    return data[row * stride + column];
  }

  /** Copies a row's cells into the array, from the offset on. */
  public void read(int row, long[] into, int offset) {
    int start = row * stride;
    for (int column = 0; column < width; column++) {
      into[offset + column] = data[start + column];
    }
  }

  public boolean isPresent(int row) {
    return state(row) >= ONE_SUPPORT;
  }

  public int support(int row) {
    return (int) (state(row) >>> Integer.SIZE);
  }

  /** Returns the number of the present row with these cells, or {@link #NO_ROW}. */
  public int find(long[] cells) {
    int row = primary.first(cells);
    return row != NO_ROW && isPresent(row) ? row : NO_ROW;
  }

  /** Adds one support to the row with these cells, and returns its number. */
  public int add(long[] cells) {
    int row = primary.first(cells);
    if (row == NO_ROW) {
      row = insert(cells);
    }
    int at = row * stride + width;
    if ((data[at] += ONE_SUPPORT) < 2 * ONE_SUPPORT) {
      size++;
      enqueue(row, at);
    }
    return row;
  }

  /** Adds one support if the sign is positive, and otherwise takes one from a present row. */
  public void change(long[] cells, int sign) {
    if (sign > 0) {
      add(cells);
    } else {
      remove(primary.first(cells));
    }
  }

  /** Takes one support from a present row. */
  public void remove(int row) {
    int at = row * stride + width;
    long state = data[at] -= ONE_SUPPORT;
    if (state < ONE_SUPPORT) {
      size--;
      if ((state & SEEN_BITS) == 0) {
        free(row);
      } else {
        enqueue(row, at);
      }
    }
  }

  /** Appends all present rows. */
  public void collect(Rows into) {
    for (int row = 0; row < end; row++) {
      if (isPresent(row)) {
        collect(row, into);
      }
    }
  }

  void collect(int row, Rows into) {
    into.add(data, row * stride);
  }

  /** Returns the index on these columns, which all its users share. */
  public Index index(int[] columns) {
    for (Index index : indexes) {
      if (index.isOn(columns)) {
        return index;
      }
    }
    Index index = new Index(this, columns);
    rebuild(index);
    indexes = Arrays.copyOf(indexes, indexes.length + 1);
    indexes[indexes.length - 1] = index;
    return index;
  }

  Index primary() {
    return primary;
  }

  int subscriberCount() {
    return Long.bitCount(subscriberBits);
  }

  Subscription subscribe(Node owner) {
    int place = Long.numberOfTrailingZeros(~subscriberBits >>> MOST_SUBSCRIBERS);
    Subscription subscription = new Subscription(owner, 1L << place);
    subscriptions = Arrays.copyOf(subscriptions, Math.max(subscriptions.length, place + 1));
    subscriptions[place] = subscription;
    subscriberBits |= 1L << (place + MOST_SUBSCRIBERS);
    for (int row = 0; row < end; row++) {
      if (isPresent(row)) {
        enqueue(row, row * stride + width);
      }
    }
    return subscription;
  }

  /** Frees a subscriber's bits, and the removed rows that only it still saw. */
  void unsubscribe(long seenBit) {
    long bits = seenBit | seenBit << MOST_SUBSCRIBERS;
    subscriberBits &= ~bits;
    for (int row = 0; row < end; row++) {
      boolean onlyReader = !isPresent(row) && (state(row) & SEEN_BITS) == seenBit;
      data[row * stride + width] &= ~bits;
      if (onlyReader) {
        free(row);
      }
    }
  }

  long state(int row) {
    return data[row * stride + width];
  }

  /** Shows a queued row to a subscriber. Returns 1 if it is new to it, -1 if gone, and else 0. */
  int deliver(int row, long seenBit) {
    int at = row * stride + width;
    long state = data[at] & ~(seenBit << MOST_SUBSCRIBERS);
    boolean present = state >= ONE_SUPPORT;
    if (present == ((state & seenBit) != 0)) {
      data[at] = state;
      return 0;
    }
    data[at] = state ^= seenBit;
    if (!present && (state & SEEN_BITS) == 0) {
      free(row);
    }
    return present ? 1 : -1;
  }

  /** The queued bits outlive a freed row, so no queue ever holds a row number twice. */
  private void enqueue(int row, int at) {
    long missing = subscriberBits & ~data[at];
    data[at] |= missing;
    for (; missing != 0; missing &= missing - 1) {
      subscriptions[Long.numberOfTrailingZeros(missing) - MOST_SUBSCRIBERS].enqueue(row);
    }
  }

  private int insert(long[] cells) {
    if (end == capacity && freeCount == 0) {
      grow();
    }
    Stoppable.poll(insertions++);
    int row = freeCount == 0 ? end++ : freeRows[--freeCount];
    for (int column = 0; column < width; column++) {
      data[row * stride + column] = cells[column];
    }
    for (Index index : indexes) {
      index.link(row);
    }
    return row;
  }

  /** Leaves the cells readable until the next insertion. */
  private void free(int row) {
    for (Index index : indexes) {
      index.unlink(row);
    }
    if (freeCount == freeRows.length) {
      freeRows = Arrays.copyOf(freeRows, 2 * freeCount + 8);
    }
    freeRows[freeCount++] = row;
  }

  private void grow() {
    capacity *= 2;
    if ((long) capacity * stride > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("A table of matches has more than " + end + " rows");
    }
    data = Arrays.copyOf(data, capacity * stride);
    for (Index index : indexes) {
      rebuild(index);
    }
  }

  private void rebuild(Index index) {
    index.reset(capacity);
    for (int row = 0; row < end; row++) {
      if (isPresent(row) || (state(row) & SEEN_BITS) != 0) {
        index.link(row);
      }
    }
  }
}

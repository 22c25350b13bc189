package dev.cairn.matcher.internal.table;

import java.util.Arrays;

/** One reader's view of a node's table, and the changes that it has not yet seen. */
public final class Subscription {
  private final Node node;
  private final Table table;
  private final long seenBit;
  private int[] queue = new int[8];
  private int queued;
  private int taken;
  private int row;
  private int sign;

  Subscription(Node node, long seenBit) {
    this.node = node;
    this.table = node.table();
    this.seenBit = seenBit;
  }

  public Node node() {
    return node;
  }

  public Table table() {
    return table;
  }

  /**
   * Moves the view on by one change, bringing the node up to date first. False if there is none.
   */
  public boolean advance() {
    node.refresh();
    while (taken < queued) {
      row = queue[taken++];
      sign = table.deliver(row, seenBit);
      if (sign != 0) {
        return true;
      }
    }
    taken = 0;
    queued = 0;
    return false;
  }

  /** Moves the view on by all changes, and makes each in another table, by way of the buffer. */
  public void copyChangesTo(Table copy, long[] buffer) {
    while (advance()) {
      table.read(row, buffer, 0);
      copy.change(buffer, sign);
    }
  }

  /** Returns the row of the latest change. Its cells are readable even if it went. */
  public int row() {
    return row;
  }

  /** Returns 1 if that row came, and -1 if it went. */
  public int sign() {
    return sign;
  }

  /** Tells whether a row is in this view. */
  public boolean sees(int candidate) {
    return (table.state(candidate) & seenBit) != 0;
  }

  /** Ends this view, once; another can then take its place. */
  public void close() {
    table.unsubscribe(seenBit);
    queue = new int[0];
    queued = 0;
  }

  void enqueue(int changed) {
    if (queued == queue.length) {
      queue = Arrays.copyOf(queue, 2 * queued);
    }
    queue[queued++] = changed;
  }
}

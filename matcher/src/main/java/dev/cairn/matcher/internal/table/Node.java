package dev.cairn.matcher.internal.table;

import dev.cairn.matcher.internal.limit.OverflowException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a table of rows derived from the model. An edit only marks nodes as stale; a node does its
 * work when someone reads it.
 */
public abstract class Node {
  private final Table table;
  private final List<Node> parents = new ArrayList<>();
  private Node[] children = {};
  private @Nullable Node relay;
  private boolean stale = true;
  private @Nullable OverflowException halfUpdated;

  protected Node(int width) {
    table = new Table(width);
  }

  /** Brings the table up to date. Must read everything that can mark this node as stale. */
  protected abstract void update();

  /** Says what the node does, for a printed plan. */
  public abstract String describe();

  /** Says how much the node holds, for a printed plan. */
  public String describeSize() {
    return String.valueOf(table.size());
  }

  /** Returns the lines that a printed plan shows about the node's inner steps. */
  public List<String> details() {
    return List.of();
  }

  /** Returns how many inputs of other nodes this one is. */
  public final int readerCount() {
    return children.length;
  }

  public final boolean isStale() {
    return stale;
  }

  /** Returns the table, which is current only after {@link #refresh}. */
  public final Table table() {
    return table;
  }

  public final List<Node> parents() {
    return Collections.unmodifiableList(parents);
  }

  /** Brings the table up to date, and returns it. */
  public final Table refresh() {
    if (stale) {
      requireWhole();
      try {
        update();
      } catch (OverflowException overflow) {
        halfUpdated = overflow;
        throw overflow;
      }
      stale = false;
    }
    return table;
  }

  /** Returns the number of rows now. */
  public final int count() {
    requireWhole();
    try {
      return countRows();
    } catch (OverflowException overflow) {
      halfUpdated = overflow;
      throw overflow;
    }
  }

  /** A node whose table nobody has read need not fill it for this. */
  protected int countRows() {
    return refresh().size();
  }

  /** An update that ended halfway has lost a change, so any later answer could be wrong. */
  private void requireWhole() {
    if (halfUpdated != null) {
      throw halfUpdated;
    }
  }

  public final void markStale() {
    if (!stale) {
      stale = true;
      for (Node child : children) {
        child.markStale();
      }
    }
  }

  /**
   * Opens a view, in which all present rows arrive as changes. It may be of a copy of the table.
   */
  public final Subscription subscribe() {
    if (relay == null && table.subscriberCount() == Table.MOST_SUBSCRIBERS - 1) {
      // A row has bits for few subscribers. The last one makes a copy for the rest.
      relay = new UnionNode(table.subscribe(this));
    }
    return relay == null ? table.subscribe(this) : relay.subscribe();
  }

  /** Opens a view of a parent, whose staleness this node then shares. */
  protected final Subscription follow(Node parent) {
    Subscription subscription = parent.subscribe();
    dependOn(subscription.node());
    return subscription;
  }

  /** Shares a parent's staleness, with no view of its changes. */
  protected final void dependOn(Node parent) {
    parents.add(parent);
    parent.children = Arrays.copyOf(parent.children, parent.children.length + 1);
    parent.children[parent.children.length - 1] = this;
  }
}

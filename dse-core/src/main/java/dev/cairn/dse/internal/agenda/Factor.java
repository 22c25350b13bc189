package dev.cairn.dse.internal.agenda;

import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The live matches of one independent part of a precondition, which gives some of the arguments.
 */
public final class Factor {
  private final Node node;
  private final int[] parameters;
  private final SortedRows sorted;
  private final long[] cells;
  private @Nullable Subscription changes;

  Factor(Node node, List<Integer> parameters) {
    this.node = node;
    this.parameters = Ints.toArray(parameters);
    sorted = new SortedRows(parameters.size());
    cells = new long[parameters.size()];
  }

  /** Returns the places, among the rule's parameters, of those that this part gives. */
  public int[] parameters() {
    return parameters.clone();
  }

  /** Returns the number of matches now. Ranks hold from this call until the model changes. */
  public int size() {
    if (changes == null) {
      changes = node.subscribe();
    }
    while (changes.advance()) {
      changes.table().read(changes.row(), cells, 0);
      sorted.change(cells, changes.sign());
    }
    return sorted.size();
  }

  /** Writes the match at a rank, in the order of cells, into its places among the arguments. */
  public void read(int rank, long[] arguments) {
    sorted.read(rank, parameters, arguments);
  }

  /** Tells whether this part's arguments are a match. */
  public boolean contains(long[] arguments) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = arguments[parameters[i]];
    }
    return node.refresh().find(cells) != Table.NO_ROW;
  }

  int sizeAtLastCount() {
    return sorted.size();
  }
}

package dev.cairn.matcher.internal.live;

import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.table.Subscription;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** One listener's view of a pattern, and the calls that it is owed. */
final class Watch {
  private record Call(List<Object> row, boolean appeared) {}

  private final Pattern pattern;
  private final Predicate<List<Object>> filter;
  private final RowListener listener;
  private final Deque<Call> due = new ArrayDeque<>();
  private Subscription changes;

  Watch(
      Pattern pattern, Subscription changes, Predicate<List<Object>> filter, RowListener listener) {
    this.pattern = pattern;
    this.changes = changes;
    this.filter = filter;
    this.listener = listener;
  }

  /** Decodes the changes into calls, after which their ids may be used again. */
  void collect(Generation generation) {
    if (!changes.advance()) {
      return;
    }
    Rows went = new Rows(pattern.arity());
    Rows came = new Rows(pattern.arity());
    long[] cells = new long[pattern.arity()];
    do {
      changes.table().read(changes.row(), cells, 0);
      (changes.sign() > 0 ? came : went).add(cells);
    } while (changes.advance());
    owe(generation.decodeSorted(went), false);
    owe(generation.decodeSorted(came), true);
  }

  /** Takes the present rows as known to the listener. */
  void skipPresent() {
    boolean more = true;
    while (more) {
      more = changes.advance();
    }
  }

  /** Goes on in another network, which has the rows that were last collected. */
  void moveTo(Network network) {
    changes = network.node(pattern).subscribe();
    skipPresent();
  }

  void callListener() {
    for (Call call = due.poll(); call != null; call = due.poll()) {
      listener.changed(call.row(), call.appeared());
    }
  }

  void close() {
    due.clear();
    changes.close();
  }

  private void owe(List<List<Object>> rows, boolean appeared) {
    for (List<Object> row : rows) {
      if (filter.test(row)) {
        due.add(new Call(row, appeared));
      }
    }
  }
}

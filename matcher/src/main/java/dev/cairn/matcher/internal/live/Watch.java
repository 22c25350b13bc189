package dev.cairn.matcher.internal.live;

import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.table.Subscription;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One listener's view of a pattern, and the calls that it is owed. */
final class Watch {
  private record Call(List<Object> row, boolean appeared) {}

  private final Pattern pattern;
  private final Predicate<List<Object>> filter;
  private final RowListener listener;
  private final Deque<Call> due = new ArrayDeque<>();
  private Subscription changes;

  /** The rows that the listener was last told of, while the subscription does not know them. */
  private @Nullable Set<List<Object>> told;

  Watch(
      Pattern pattern, Subscription changes, Predicate<List<Object>> filter, RowListener listener) {
    this.pattern = pattern;
    this.changes = changes;
    this.filter = filter;
    this.listener = listener;
  }

  /** Decodes the changes into calls, after which their ids may be used again. */
  void collect(Generation generation) {
    if (told != null) {
      Rows rows = new Rows(pattern.arity());
      skipPresent();
      changes.table().collect(rows);
      oweDifference(told, generation.decodeSorted(rows));
      told = null;
    }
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

  /** Notes the rows that were last collected, before their generation ends. */
  void leave(Generation generation) {
    if (told == null) {
      Rows seen = new Rows(pattern.arity());
      long[] cells = new long[pattern.arity()];
      for (int row = 0; row < changes.table().end(); row++) {
        if (changes.sees(row)) {
          changes.table().read(row, cells, 0);
          seen.add(cells);
        }
      }
      told = new LinkedHashSet<>(generation.decodeSorted(seen));
    }
  }

  /** Goes on in another network, after {@link #leave}. */
  void moveTo(Network network) {
    changes = network.node(pattern).subscribe();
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

  private void oweDifference(Set<List<Object>> before, List<List<Object>> now) {
    List<List<Object>> came = now.stream().filter(row -> !before.contains(row)).toList();
    now.forEach(before::remove);
    owe(List.copyOf(before), false);
    owe(came, true);
  }

  private void owe(List<List<Object>> rows, boolean appeared) {
    for (List<Object> row : rows) {
      if (filter.test(row)) {
        due.add(new Call(row, appeared));
      }
    }
  }
}

package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.internal.pattern.Source;
import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A transitive closure in the states of a {@link Mix}. */
final class Reach {
  private record Start(long cell, int column) {}

  private final Source.Closure closure;
  private final Relations relations;

  /** For each start, what it may reach in one step or more, with the doubt of one way there. */
  private final Map<Start, Validity.Kept<Long2IntMap>> walks = new HashMap<>();

  /** Walks that assumed nothing. What they surely reach, they always will. */
  private final Map<Start, Long2IntMap> lasting = new HashMap<>();

  Reach(Source.Closure closure, Relations relations) {
    this.closure = closure;
    this.relations = relations;
  }

  int doubtOf(long from, long to) {
    Start start = new Start(from, 0);
    Long2IntMap known = lasting.get(start);
    int own = from == to ? doubtOfIdentity(from) : Mix.ABSENT;
    if (own == Mix.SURE || (known != null && known.get(to) == Mix.SURE)) {
      return Mix.SURE;
    }
    int doubt = walk(start).get(to);
    return doubt == Mix.ABSENT ? own : doubt;
  }

  /** Returns all that may have a row. */
  LongList starts() {
    return LongList.of(
        Stream.concat(Stream.of(closure.step()), Stream.ofNullable(closure.identity()))
            .flatMap(source -> relations.rows(source, Relations.openKey(source)).stream())
            .mapToLong(row -> relations.ranges().exact(row.get(0)))
            .distinct()
            .toArray());
  }

  /** Either end may be {@link Spot#ANY}. */
  List<Row> rows(long from, long to) {
    if (from == Spot.ANY && to == Spot.ANY) {
      return starts().longStream().boxed().flatMap(start -> rows(start, to).stream()).toList();
    } else if (from != Spot.ANY && to != Spot.ANY) {
      int doubt = doubtOf(from, to);
      return doubt == Mix.ABSENT ? List.of() : List.of(Row.of(doubt, from, to));
    }
    Start start = from == Spot.ANY ? new Start(to, 1) : new Start(from, 0);
    List<Row> rows = new ArrayList<>(rows(start.cell(), start.cell()));
    for (Long2IntMap.Entry reached : walk(start).long2IntEntrySet()) {
      long other = reached.getLongKey();
      if (other != start.cell()) {
        int doubt = reached.getIntValue();
        rows.add(start.column() == 0 ? Row.of(doubt, from, other) : Row.of(doubt, other, to));
      }
    }
    return rows;
  }

  private int doubtOfIdentity(long cell) {
    Source identity = closure.identity();
    return identity == null ? Mix.ABSENT : relations.doubtOfAny(identity, new long[] {cell});
  }

  private Long2IntMap walk(Start start) {
    Validity validity = relations.mix().validity();
    Validity.Kept<Long2IntMap> known = walks.get(start);
    Validity.Kept<Long2IntMap> kept =
        validity.renew(
            known,
            () -> search(start),
            reached -> reached.values().intStream().allMatch(doubt -> doubt == Mix.SURE));
    if (known == null || known.time() != kept.time()) {
      walks.put(start, kept);
      if (validity.isUnconditional(kept)) {
        lasting.put(start, kept.value());
      }
    }
    return kept.value();
  }

  /** Takes the ways with the fewest doubts first. */
  private Long2IntMap search(Start start) {
    Long2IntMap reached = new Long2IntLinkedOpenHashMap();
    reached.defaultReturnValue(Mix.ABSENT);
    Deque<Row> open = new ArrayDeque<>();
    Row next = Row.of(Mix.SURE, start.cell());
    while (next != null) {
      long[] key = Relations.openKey(closure.step());
      key[start.column()] = next.get(0);
      for (Row link : relations.rows(closure.step(), key)) {
        long other = relations.ranges().exact(link.get(1 - start.column()));
        if (link.isSure() && !reached.containsKey(other)) {
          open.addFirst(Row.of(next.doubt(), other));
        } else if (!reached.containsKey(other)) {
          open.addLast(Row.of(next.isSure() ? link.doubt() : next.doubt(), other));
        }
      }
      do {
        next = open.pollFirst();
      } while (next != null && reached.containsKey(next.get(0)));
      if (next != null) {
        reached.put(next.get(0), next.doubt());
      }
    }
    return reached;
  }
}

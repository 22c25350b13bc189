package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.pattern.Source;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A closure, walked breadth first from the end that is given, and no further than needed. */
final class ClosureRelation extends Relation {
  /** Bounds the memory of the walks that are kept for later questions. */
  private static final int MOST_VALUES_KEPT = 1 << 20;

  /** What an empty walk takes, counted in values. */
  private static final int WALK_OVERHEAD = 8;

  private final Source.Closure source;
  private final Direction[] directions;
  private final Step hasIdentity;
  private final Step listStarts;
  private final long[] probe = new long[2];
  private final LongLinkedOpenHashSet starts = new LongLinkedOpenHashSet();
  private int valuesKept;

  ClosureRelation(Source.Closure source, Relation edges, @Nullable Relation identity) {
    this.source = source;
    dependOn(edges);
    directions = new Direction[] {new Direction(edges, 0), new Direction(edges, 1)};
    Step addStart =
        row -> {
          starts.add(row[0]);
          return false;
        };
    Step edgeStarts = edges.scan(Access.toRow(2, List.of()), addStart);
    if (identity == null) {
      hasIdentity = row -> false;
      listStarts = edgeStarts;
    } else {
      dependOn(identity);
      hasIdentity = identity.test(Access.toRow(1, List.of(0)));
      Step identityStarts = identity.scan(Access.toRow(1, List.of()), addStart);
      listStarts = row -> edgeStarts.run(row) || identityStarts.run(row);
    }
  }

  @Override
  Step scan(Access access, Step next) {
    int[] slots = access.slots();
    if (access.keyColumns().size() == 2) {
      return frame -> reaches(frame[slots[0]], frame[slots[1]]) && next.run(frame);
    }
    int from = access.isGiven(1) ? 1 : 0;
    Step fromStart = enumerate(directions[from], slots[from], slots[1 - from], next);
    if (access.isGiven(from)) {
      return fromStart;
    }
    return frame -> {
      if (starts.isEmpty()) {
        listStarts.run(probe);
      }
      for (LongIterator all = starts.iterator(); all.hasNext(); ) {
        frame[slots[0]] = all.nextLong();
        if (fromStart.run(frame)) {
          return true;
        }
      }
      return false;
    };
  }

  private Step enumerate(Direction direction, int startSlot, int endSlot, Step next) {
    return frame -> {
      long start = frame[startSlot];
      boolean reflexive = isReflexive(start);
      frame[endSlot] = start;
      if (reflexive && next.run(frame)) {
        return true;
      }
      Walk walk = direction.from(start);
      for (int i = 0; walk.hasMoreThan(i); i++) {
        frame[endSlot] = walk.get(i);
        if (!(reflexive && frame[endSlot] == start) && next.run(frame)) {
          return true;
        }
      }
      return false;
    };
  }

  /** Walks from the end that has been asked about more often, since that walk will serve again. */
  private boolean reaches(long start, long end) {
    if (start == end && isReflexive(start)) {
      return true;
    }
    return directions[0].asked.addTo(start, 1) >= directions[1].asked.addTo(end, 1)
        ? directions[0].from(start).reaches(end)
        : directions[1].from(end).reaches(start);
  }

  private boolean isReflexive(long value) {
    probe[0] = value;
    return hasIdentity.run(probe);
  }

  @Override
  void changed() {
    starts.clear();
    forgetWalks();
    for (Direction direction : directions) {
      direction.asked = new Long2IntOpenHashMap();
    }
  }

  private void forgetWalks() {
    valuesKept = 0;
    for (Direction direction : directions) {
      direction.walks = new Long2ObjectOpenHashMap<>();
    }
  }

  @Override
  public String describe() {
    return "walk " + source;
  }

  /** The walks along the edges, or those against them. */
  private final class Direction implements Walk.Graph {
    private final int from;
    private final Step follow;
    private final long[] edge = new long[2];
    private final LongArrayList neighbours = new LongArrayList();
    private Long2ObjectOpenHashMap<Walk> walks = new Long2ObjectOpenHashMap<>();
    private Long2IntOpenHashMap asked = new Long2IntOpenHashMap();

    Direction(Relation edges, int from) {
      this.from = from;
      follow =
          edges.scan(
              Access.toRow(2, List.of(from)),
              row -> {
                neighbours.add(row[1 - from]);
                return false;
              });
    }

    Walk from(long start) {
      Walk walk = walks.get(start);
      if (walk == null) {
        if (valuesKept > MOST_VALUES_KEPT) {
          forgetWalks();
        }
        walk = new Walk(this, start);
        walks.put(start, walk);
        valuesKept += WALK_OVERHEAD;
      }
      return walk;
    }

    @Override
    public LongArrayList neighboursOf(long value) {
      neighbours.clear();
      edge[from] = value;
      follow.run(edge);
      valuesKept++;
      return neighbours;
    }
  }
}

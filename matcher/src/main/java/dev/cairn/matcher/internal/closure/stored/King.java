package dev.cairn.matcher.internal.closure.stored;

import dev.cairn.matcher.internal.closure.Subscription;
import dev.cairn.matcher.internal.closure.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The King-like algorithm. Level i holds the pairs at a distance of at most 2^i. A pair that is new
 * on a level, followed by any pair of that level, is one derivation on the next. Levels are settled
 * from the bottom up and none depends on a higher one, so pairs on a cycle cannot lift each other
 * for ever. The top level has no new pair, and is therefore the closure.
 */
public final class King extends StoredClosure {
  private final List<Level> levels = new ArrayList<>();
  private final IntArrayList partners = new IntArrayList();

  /** The pairs whose place on the present level may have changed. */
  private LongArrayList doubtful = new LongArrayList();

  private LongArrayList doubtfulAbove = new LongArrayList();

  public King(Subscription subscription) {
    super(subscription);
    levels.add(new Level(new PairTable()));
  }

  @Override
  void edgeChanged(int source, int target, boolean inserted) {
    doubtful.clear();
    doubtful.add(Digraph.key(source, target));
    for (int height = 0; height < levels.size(); height++) {
      doubtfulAbove.clear();
      for (int i = 0; i < doubtful.size(); i++) {
        long pair = doubtful.getLong(i);
        settle(height, Digraph.sourceOf(pair), Digraph.targetOf(pair));
      }
      LongArrayList settled = doubtful;
      doubtful = doubtfulAbove;
      doubtfulAbove = settled;
      if (height == levels.size() - 1 && levels.get(height).newCount > 0) {
        levels.add(new Level(pairs.copy(vertexCount())));
      }
    }
    PairTable closure = levels.get(levels.size() - 1).within;
    for (int i = 0; i < doubtful.size(); i++) {
      int from = Digraph.sourceOf(doubtful.getLong(i));
      int to = Digraph.targetOf(doubtful.getLong(i));
      if (closure.contains(from, to) != pairs.contains(from, to)) {
        change(from, to, inserted);
      }
    }
  }

  private void settle(int height, int source, int target) {
    Level level = levels.get(height);
    boolean isBelow = height > 0 && levels.get(height - 1).within.contains(source, target);
    boolean isDerived =
        height == 0
            ? graph.contains(source, target)
            : levels.get(height - 1).derivations.isPositive(source, target);
    boolean isNew = isDerived && !isBelow;
    if (isNew != level.fresh.contains(source, target)) {
      level.fresh.flip(source, target);
      level.newCount += isNew ? 1 : -1;
      level.within.targets(target).copyTo(partners);
      for (int i = 0; i < partners.size(); i++) {
        count(level, source, partners.getInt(i), isNew);
      }
    }
    boolean isWithin = isDerived || isBelow;
    if (isWithin != level.within.contains(source, target)) {
      level.within.flip(source, target);
      doubtfulAbove.add(Digraph.key(source, target));
      level.fresh.sources(source).copyTo(partners);
      for (int i = 0; i < partners.size(); i++) {
        count(level, partners.getInt(i), target, isWithin);
      }
    }
  }

  private void count(Level level, int source, int target, boolean up) {
    if (level.derivations.step(source, target, up)) {
      doubtfulAbove.add(Digraph.key(source, target));
    }
  }

  private static final class Level {
    final PairTable within;

    /** The pairs that the level below lacks. */
    final PairTable fresh = new PairTable();

    /** In how many ways this level derives each pair for the one above. */
    final PairCounts derivations = new PairCounts();

    long newCount;

    Level(PairTable within) {
      this.within = within;
    }
  }
}

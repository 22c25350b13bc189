package dev.cairn.dse.internal.sameness;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/**
 * Orders the rows of the loops whose result may depend on which created or interchangeable object
 * comes first. Equal states differ in the ids of those, so other orders of the ids can be tried.
 */
public final class LoopOrder {
  /** Puts an object after all that keep their identity, which no renaming then changes. */
  private static final long LATE = 1L << Integer.SIZE;

  private final Set<Statement> doubtful;
  private final BitSet fixed;
  private final Int2IntMap standIns = new Int2IntOpenHashMap();
  private final Int2IntMap originals = new Int2IntOpenHashMap();
  private final BitSet compared = new BitSet();
  private final Set<Position> comparingLoops = new LinkedHashSet<>();

  LoopOrder(Set<Statement> doubtful, BitSet fixed) {
    this.doubtful = doubtful;
    this.fixed = fixed;
  }

  public boolean isInDoubt(Statement statement) {
    return doubtful.contains(statement);
  }

  public boolean isInDoubt(RuleDefinition rule) {
    return rule.effect() instanceof Effect.Declared action
        && Statement.walk(action.statements()).anyMatch(this::isInDoubt);
  }

  /** From now on, each of the objects is ordered as if it had the id at the same index. */
  public void pretend(int[] objects, int[] ids) {
    standIns.clear();
    originals.clear();
    compared.clear();
    comparingLoops.clear();
    for (int i = 0; i < objects.length; i++) {
      standIns.put(objects[i], ids[i]);
      originals.put(ids[i], objects[i]);
    }
  }

  /** Returns the objects whose ids have decided an order since {@link #pretend}, ascending. */
  public int[] comparedObjects() {
    return compared.stream().toArray();
  }

  /** Returns the first loop that compared them. */
  public Position comparingLoop() {
    return comparingLoops.iterator().next();
  }

  /** Sorts the rows of a loop that is in doubt. */
  public void sort(Rows rows, Position loop) {
    Rows keys = new Rows(rows.width());
    copy(rows, keys, this::keyOf);
    keys.sort();
    for (int row = 1; row < keys.size(); row++) {
      int column = 0;
      while (column < keys.width() - 1 && keys.get(row - 1, column) == keys.get(row, column)) {
        column++;
      }
      if (isLate(keys.get(row - 1, column)) && isLate(keys.get(row, column))) {
        compared.set((int) cellOf(keys.get(row - 1, column)));
        compared.set((int) cellOf(keys.get(row, column)));
        comparingLoops.add(loop);
      }
    }
    rows.clear();
    copy(keys, rows, this::cellOf);
  }

  private long keyOf(long cell) {
    return Cells.isObject(cell) && !fixed.get((int) cell)
        ? LATE + standIns.getOrDefault((int) cell, (int) cell)
        : cell;
  }

  private long cellOf(long key) {
    return isLate(key) ? originals.getOrDefault((int) key, (int) key) : key;
  }

  private static boolean isLate(long key) {
    return Cells.isObject(key) && key >= LATE;
  }

  private static void copy(Rows from, Rows to, LongUnaryOperator change) {
    long[] cells = new long[from.width()];
    for (int row = 0; row < from.size(); row++) {
      for (int column = 0; column < cells.length; column++) {
        cells[column] = change.applyAsLong(from.get(row, column));
      }
      to.add(cells);
    }
  }
}

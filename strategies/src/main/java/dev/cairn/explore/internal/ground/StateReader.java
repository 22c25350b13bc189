package dev.cairn.explore.internal.ground;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the atoms of the facts that the present state has and lacks. */
final class StateReader {
  /** The literals of one source: for each row, its atom if present and if absent, or 0. */
  private record Known(Source source, Table rows, int[] present, int[] absent) {}

  private final FactStore store;
  private final Newcomers newcomers;
  private final List<Known> sources = new ArrayList<>();
  private final int[] absences;
  private final BitSet refuted = new BitSet();
  private final Long2LongOpenHashMap standIns = new Long2LongOpenHashMap();
  private final long[] row = new long[2];
  private boolean isLost;

  StateReader(Reach reach, Map<Propositions.Literal, Integer> literals) {
    store = reach.store;
    newcomers = reach.newcomers;
    Map<Source, Known> bySource = new LinkedHashMap<>();
    literals.forEach(
        (literal, atom) -> {
          Table rows = reach.rowsOf(literal.source());
          Known known =
              bySource.computeIfAbsent(
                  literal.source(),
                  source -> new Known(source, rows, new int[rows.end()], new int[rows.end()]));
          (literal.isPresent() ? known.present() : known.absent())
                  [rows.find(literal.row().toLongArray())] =
              atom;
        });
    sources.addAll(bySource.values());
    absences =
        literals.entrySet().stream()
            .filter(literal -> !literal.getKey().isPresent())
            .mapToInt(Map.Entry::getValue)
            .toArray();
  }

  /**
   * Appends the atoms. Returns false if the state has a fact that was not foreseen, so that nothing
   * follows.
   */
  boolean read(IntArrayList atoms) {
    refuted.clear();
    standIns.clear();
    isLost = false;
    for (Known known : sources) {
      if (known.source() instanceof Source.FeatureValues values) {
        store
            .feature(values.feature())
            .forEach((object, value) -> note(known, object, value, atoms));
      } else {
        store
            .instances(((Source.Instances) known.source()).type())
            .forEach(object -> note(known, object, Cells.NONE, atoms));
      }
    }
    for (int atom : absences) {
      if (!refuted.get(atom)) {
        atoms.add(atom);
      }
    }
    return !isLost;
  }

  private void note(Known known, long object, long value, IntArrayList atoms) {
    row[0] = standInFor(object);
    row[1] = standInFor(value);
    int place = known.rows().find(row);
    if (place == Table.NO_ROW) {
      isLost = true;
      return;
    }
    refuted.set(known.absent()[place]);
    if (known.present()[place] != Operators.TRUE) {
      atoms.add(known.present()[place]);
    }
  }

  private long standInFor(long cell) {
    return newcomers.isNew(cell) ? standIns.computeIfAbsent(cell, newcomers::standInFor) : cell;
  }
}

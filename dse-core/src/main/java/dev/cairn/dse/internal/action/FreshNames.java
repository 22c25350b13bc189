package dev.cairn.dse.internal.action;

import dev.cairn.dse.internal.workspace.Workspace;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;

/** Hands out names that no attribute in the model holds: the prefix with the least free number. */
final class FreshNames implements FactListener {
  /** The names of one prefix that were ever considered, in order. */
  private static final class Series {
    private final LongArrayList names = new LongArrayList();

    /** The model holds all names before this one. */
    private int firstUnknown;
  }

  private record Place(Series series, int number) {}

  private final Values values;
  private final Long2IntOpenHashMap holders = new Long2IntOpenHashMap();
  private final Long2ObjectOpenHashMap<Series> byPrefix = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectOpenHashMap<List<Place>> places = new Long2ObjectOpenHashMap<>();
  private final LongOpenHashSet handedOut = new LongOpenHashSet();

  FreshNames(Workspace workspace) {
    values = workspace.store().values();
    workspace.store().replayTo(this);
    workspace.log().forwardTo(this);
  }

  void beginAction() {
    handedOut.clear();
  }

  long next(long prefix) {
    Series series = byPrefix.computeIfAbsent(prefix, unused -> new Series());
    while (holders.containsKey(name(series, prefix, series.firstUnknown))) {
      series.firstUnknown++;
    }
    for (int number = series.firstUnknown; ; number++) {
      long name = name(series, prefix, number);
      if (!holders.containsKey(name) && handedOut.add(name)) {
        return name;
      }
    }
  }

  private long name(Series series, long prefix, int number) {
    if (number == series.names.size()) {
      long name = values.encodeData(String.valueOf(values.decode(prefix)) + (number + 1));
      series.names.add(name);
      places.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Place(series, number));
    }
    return series.names.getLong(number);
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {}

  @Override
  public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
    if (Cells.tag(value) == Cells.INTERNED && holders.addTo(value, sign) + sign == 0) {
      holders.remove(value);
      for (Place place : places.getOrDefault(value, List.of())) {
        place.series().firstUnknown = Math.min(place.series().firstUnknown, place.number());
      }
    }
  }
}

package dev.cairn.explore.internal.load;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.pattern.Source;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The items and bins of a placement, numbered in the order of their ids, and where each item is
 * now.
 */
public final class Layout {
  public static final int NOWHERE = -1;

  private final int[] items;
  private final int[] bins;
  private final int[] homes;
  private boolean isPlain = true;

  Layout(Placement placement, FactStore store) {
    items = idsOf(placement.itemClass(), store);
    bins = idsOf(placement.binClass(), store);
    homes = new int[items.length];
    Links links = (Links) store.feature(placement.feature());
    for (int item = 0; item < items.length; item++) {
      boolean holds = placement.itemColumn() == 0;
      homes[item] = binOf(placement.binOf(items[item], store));
      isPlain &= (holds ? links.valueCount(items[item]) : links.holderCount(items[item])) <= 1;
    }
  }

  private static int[] idsOf(Source.Instances type, FactStore store) {
    IntArrayList ids = new IntArrayList();
    store.instances(type.type()).forEach(ids::add);
    int[] sorted = ids.toIntArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Tells whether no item is in several bins. */
  public boolean isPlain() {
    return isPlain;
  }

  public int items() {
    return items.length;
  }

  public int bins() {
    return bins.length;
  }

  /** Returns the item's bin, or {@link #NOWHERE}. */
  public int homeOf(int item) {
    return homes[item];
  }

  public BitSet usedBins() {
    BitSet used = new BitSet();
    Arrays.stream(homes).filter(bin -> bin != NOWHERE).forEach(used::set);
    return used;
  }

  public long cellOfItem(int item) {
    return items[item];
  }

  public long cellOfBin(int bin) {
    return bins[bin];
  }

  /** Returns the number of an item, or {@link #NOWHERE}. */
  public int itemOf(long cell) {
    return numberIn(items, cell);
  }

  public int binOf(long cell) {
    return numberIn(bins, cell);
  }

  private static int numberIn(int[] ids, long cell) {
    return Cells.isObject(cell) ? Math.max(NOWHERE, Arrays.binarySearch(ids, (int) cell)) : NOWHERE;
  }
}

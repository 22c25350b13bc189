package dev.cairn.dse.internal.wave;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;

/**
 * A row of a source in some states of a {@link Mix}.
 *
 * @param doubt a step on which it hangs, or {@link Mix#SURE}
 */
record Row(LongList cells, int doubt) {
  static Row of(int doubt, long... cells) {
    return new Row(LongArrayList.wrap(cells), doubt);
  }

  long get(int column) {
    return cells.getLong(column);
  }

  boolean isSure() {
    return doubt == Mix.SURE;
  }

  boolean isExact() {
    for (int i = 0; i < cells.size(); i++) {
      if (Ranges.isVague(get(i))) {
        return false;
      }
    }
    return true;
  }
}

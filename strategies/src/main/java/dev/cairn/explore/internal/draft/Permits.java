package dev.cairn.explore.internal.draft;

import dev.cairn.explore.internal.load.Board;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.jspecify.annotations.Nullable;

/** Remembers which items may go to which bins, and learns from the moves that the space refuses. */
final class Permits {
  /** Rows for more bins than this cost more to keep than to ask again. */
  private static final int MOST_BINS_REMEMBERED = 4096;

  private static final byte UNKNOWN = 0;
  private static final byte ALLOWED = 1;
  private static final byte REFUSED = 2;

  private final Board board;
  private final byte[] @Nullable [] rows;
  private final LongOpenHashSet banned = new LongOpenHashSet();
  private final int bins;

  Permits(Board board) {
    this.board = board;
    bins = board.layout().bins();
    rows = new byte[board.layout().items()][];
  }

  boolean allows(int item, int bin) {
    if (bins > MOST_BINS_REMEMBERED) {
      return ask(item, bin);
    }
    byte[] row = rows[item];
    if (row == null) {
      row = new byte[bins];
      rows[item] = row;
    }
    if (row[bin] == UNKNOWN) {
      row[bin] = ask(item, bin) ? ALLOWED : REFUSED;
    }
    return row[bin] == ALLOWED;
  }

  private boolean ask(int item, int bin) {
    return !banned.contains((long) item * bins + bin) && board.allows(item, bin);
  }

  /**
   * Takes the item's conditions as they are now, at its turn, in place of what they were before.
   */
  void renew(int item) {
    rows[item] = null;
    for (int bin = 0; bins <= MOST_BINS_REMEMBERED && bin < bins; bin++) {
      allows(item, bin);
    }
  }

  void ban(int item, int bin) {
    banned.add((long) item * bins + bin);
    byte[] row = rows[item];
    if (row != null) {
      row[bin] = REFUSED;
    }
  }
}

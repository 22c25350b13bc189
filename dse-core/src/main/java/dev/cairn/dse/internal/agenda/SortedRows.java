package dev.cairn.dse.internal.agenda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sorted set of rows that gives the row at a rank. It is cut into blocks, so that an insertion
 * moves few rows.
 */
final class SortedRows {
  private static final int BLOCK_ROWS = 256;

  private static final class Block {
    private long[] cells;
    private int size;

    Block(long[] cells, int size) {
      this.cells = cells;
      this.size = size;
    }
  }

  private final int width;
  private final List<Block> blocks = new ArrayList<>();
  private int size;

  /** The block of the latest read by rank, and its first rank; reads in order start from there. */
  private int cursorBlock;

  private int cursorRank;

  SortedRows(int width) {
    this.width = width;
    blocks.add(new Block(new long[8 * width], 0));
  }

  int size() {
    return size;
  }

  /** Writes the cells of the row at the rank into the given places of an array. */
  void read(int rank, int[] places, long[] into) {
    if (rank < cursorRank) {
      cursorBlock = 0;
      cursorRank = 0;
    }
    Block block = blocks.get(cursorBlock);
    while (rank - cursorRank >= block.size) {
      cursorRank += block.size;
      block = blocks.get(++cursorBlock);
    }
    int start = (rank - cursorRank) * width;
    for (int column = 0; column < width; column++) {
      into[places[column]] = block.cells[start + column];
    }
  }

  /** Adds an absent row if the sign is 1, and removes a present one if it is -1. */
  void change(long[] row, int sign) {
    int blockNumber = blockOf(row);
    Block block = blocks.get(blockNumber);
    int start = placeIn(block, row) * width;
    int end = block.size * width;
    if (sign > 0) {
      if (end == block.cells.length) {
        block.cells = Arrays.copyOf(block.cells, 2 * end);
      }
      System.arraycopy(block.cells, start, block.cells, start + width, end - start);
      System.arraycopy(row, 0, block.cells, start, width);
    } else {
      System.arraycopy(block.cells, start + width, block.cells, start, end - start - width);
    }
    block.size += sign;
    size += sign;
    cursorBlock = 0;
    cursorRank = 0;
    if (block.size == BLOCK_ROWS) {
      block.size = BLOCK_ROWS / 2;
      blocks.add(
          blockNumber + 1,
          new Block(
              Arrays.copyOfRange(block.cells, block.size * width, BLOCK_ROWS * width), block.size));
    } else if (block.size == 0 && blocks.size() > 1) {
      blocks.remove(blockNumber);
    }
  }

  /** Returns the last block that starts no later than the row, or else the first block. */
  private int blockOf(long[] row) {
    int low = 0;
    int high = blocks.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (compare(blocks.get(middle), 0, row) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private int placeIn(Block block, long[] row) {
    int low = 0;
    int high = block.size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(block, middle, row) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int compare(Block block, int place, long[] row) {
    for (int column = 0; column < width; column++) {
      int order = Long.compare(block.cells[place * width + column], row[column]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}

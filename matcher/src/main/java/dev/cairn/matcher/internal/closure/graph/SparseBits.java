package dev.cairn.matcher.internal.closure.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** A bit set that keeps only its non-zero words: dense sets are fast and sparse ones are small. */
public final class SparseBits {
  private static final int NEAR = 8;

  /** Ascending; the word with key k holds the numbers from 64k to 64k + 63. */
  private int[] keys = IntArrays.EMPTY_ARRAY;

  private long[] words = LongArrays.EMPTY_ARRAY;
  private int length;

  public boolean isEmpty() {
    return length == 0;
  }

  public void clear() {
    length = 0;
  }

  public boolean contains(int number) {
    int index = find(number >>> 6);
    return index >= 0 && (words[index] & 1L << number) != 0;
  }

  /** Adds the number if it is absent, and removes it if it is present. */
  public void flip(int number) {
    flipWord(number >>> 6, 1L << number);
  }

  /** Flips each number of another set. */
  public void flipAll(SparseBits other) {
    for (int i = 0; i < other.length; i++) {
      flipWord(other.keys[i], other.words[i]);
    }
  }

  public void copyFrom(SparseBits other) {
    length = other.length;
    reserve();
    System.arraycopy(other.keys, 0, keys, 0, length);
    System.arraycopy(other.words, 0, words, 0, length);
  }

  /** Takes time for the size of this set, and hardly any for that of the other. */
  public void removeAll(SparseBits other) {
    int kept = 0;
    int index = 0;
    for (int i = 0; i < length; i++) {
      index = other.skipTo(keys[i], index);
      boolean shared = index < other.length && other.keys[index] == keys[i];
      kept = keep(kept, keys[i], shared ? words[i] & ~other.words[index] : words[i]);
    }
    length = kept;
  }

  public void removeIf(IntPredicate unwanted) {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      long word = words[i];
      for (long rest = word; rest != 0; rest &= rest - 1) {
        if (unwanted.test(lowest(i, rest))) {
          word ^= Long.lowestOneBit(rest);
        }
      }
      kept = keep(kept, keys[i], word);
    }
    length = kept;
  }

  /** Enumerates in ascending order; the action must not change this set. */
  public void forEach(IntConsumer action) {
    for (int i = 0; i < length; i++) {
      for (long rest = words[i]; rest != 0; rest &= rest - 1) {
        action.accept(lowest(i, rest));
      }
    }
  }

  /** Replaces the contents of a list by the numbers of this set. */
  public void copyTo(IntArrayList list) {
    list.clear();
    for (int i = 0; i < length; i++) {
      for (long rest = words[i]; rest != 0; rest &= rest - 1) {
        list.add(lowest(i, rest));
      }
    }
  }

  private int lowest(int index, long word) {
    return keys[index] << 6 | Long.numberOfTrailingZeros(word);
  }

  private int keep(int index, int key, long word) {
    keys[index] = key;
    words[index] = word;
    return word == 0 ? index : index + 1;
  }

  private int find(int key) {
    // A dense set has every key at its own index.
    return key < length && keys[key] == key ? key : Arrays.binarySearch(keys, 0, length, key);
  }

  /** Returns the first index from a start whose key is not smaller; near ones are the likeliest. */
  private int skipTo(int key, int start) {
    int near = Math.min(length, start + NEAR);
    for (int index = start; index < near; index++) {
      if (keys[index] >= key) {
        return index;
      }
    }
    int index = Arrays.binarySearch(keys, near, length, key);
    return index < 0 ? -index - 1 : index;
  }

  private void flipWord(int key, long bits) {
    int index = find(key);
    if (index < 0) {
      index = -index - 1;
      length++;
      reserve();
      shift(index, index + 1, length - index - 1);
      keys[index] = key;
      words[index] = bits;
    } else if (words[index] == bits) {
      length--;
      shift(index + 1, index, length - index);
    } else {
      words[index] ^= bits;
    }
  }

  private void shift(int from, int to, int count) {
    System.arraycopy(keys, from, keys, to, count);
    System.arraycopy(words, from, words, to, count);
  }

  private void reserve() {
    keys = IntArrays.grow(keys, length);
    words = LongArrays.grow(words, length);
  }
}

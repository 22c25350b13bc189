package dev.cairn.matcher.internal.index;

import java.util.Arrays;

/**
 * Changes to facts that wait for a reader. A change that reverses the latest one cancels it, so an
 * edit that is undone before anyone reads costs the readers nothing.
 */
public abstract class ChangeBuffer {
  /** Keeps the buffer of a reader that never reads from growing without end. */
  private static final int MOST_WAITING = 4096;

  private long[] entries = new long[16];
  private int end;
  private boolean awake;

  /** Called when the first change arrives after a drain. */
  protected abstract void wake();

  /** Takes over one change. */
  protected abstract void absorb(int object, long value, int sign);

  final void record(int object, long value, int sign) {
    long head = (long) object << 1 | sign >>> 31;
    if (end > 0 && entries[end - 2] == (head ^ 1) && entries[end - 1] == value) {
      end -= 2;
      return;
    } else if (end == entries.length) {
      makeRoom();
    }
    if (!awake) {
      awake = true;
      wake();
    }
    entries[end++] = head;
    entries[end++] = value;
  }

  /** Passes all waiting changes to {@link #absorb}, oldest first. */
  public final void drain() {
    int waiting = end;
    end = 0;
    awake = false;
    for (int i = 0; i < waiting; i += 2) {
      absorb((int) (entries[i] >> 1), entries[i + 1], 1 - 2 * (int) (entries[i] & 1));
    }
  }

  private void makeRoom() {
    if (end < 2 * MOST_WAITING) {
      entries = Arrays.copyOf(entries, 2 * end);
    } else {
      drain();
    }
  }
}

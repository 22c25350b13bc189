package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Records the changes to a fact store, action by action, and passes them on. */
public final class FactLog implements FactListener {
  private final FactStore store;
  private final IntArrayList actionStarts = new IntArrayList();
  private FactListener[] listeners = {};

  /** The {@link ClassFacts} or {@link FeatureFacts} of each change. */
  private Object[] subjects = new Object[64];

  /** For each change: its object and sign, then its value. */
  private long[] details = new long[128];

  private int size;
  private boolean recording = true;

  FactLog(FactStore store) {
    this.store = store;
    store.listen(this);
  }

  /** Adds a listener, which hears of undone changes too. */
  public void forwardTo(FactListener listener) {
    listeners = Arrays.copyOf(listeners, listeners.length + 1);
    listeners[listeners.length - 1] = listener;
  }

  FactStore store() {
    return store;
  }

  public int size() {
    return size;
  }

  public int actionStart() {
    return actionStarts.topInt();
  }

  /** Tells the listener of the changes from the given one on. */
  public void replay(int from, FactListener listener) {
    replay(from, size, listener);
  }

  /** Tells the listener of the changes of one of the actions that can be undone, counted from 0. */
  public void replayAction(int action, FactListener listener) {
    int end = action + 1 < actionStarts.size() ? actionStarts.getInt(action + 1) : size;
    replay(actionStarts.getInt(action), end, listener);
  }

  private void replay(int from, int to, FactListener listener) {
    for (int i = from; i < to; i++) {
      if (subjects[i] instanceof FeatureFacts feature) {
        listener.valueChanged(feature, objectAt(i), details[2 * i + 1], signAt(i));
      } else {
        listener.objectChanged(objectAt(i), (ClassFacts) subjects[i], signAt(i));
      }
    }
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    append(type, object, Cells.NONE, sign);
    for (FactListener listener : listeners) {
      listener.objectChanged(object, type, sign);
    }
  }

  @Override
  public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
    append(feature, object, value, sign);
    for (FactListener listener : listeners) {
      listener.valueChanged(feature, object, value, sign);
    }
  }

  void beginAction() {
    actionStarts.add(size);
  }

  /** Forgets the latest action, and returns where it started. */
  int popAction() {
    return actionStarts.popInt();
  }

  void truncate(int newSize) {
    size = newSize;
  }

  void clear() {
    size = 0;
    actionStarts.clear();
  }

  /** Reverses the changes from the given one on, in the store itself. */
  void revertTo(int start) {
    recording = false;
    while (size > start) {
      int object = objectAt(--size);
      boolean wasAdded = signAt(size) > 0;
      if (subjects[size] instanceof FeatureFacts feature) {
        if (wasAdded) {
          feature.remove(object, details[2 * size + 1]);
        } else {
          feature.add(object, details[2 * size + 1]);
        }
      } else if (wasAdded) {
        store.removeObject(object);
        store.ids().release(object);
      } else {
        store.ids().reclaim(object, null);
        store.addObject(object, (ClassFacts) subjects[size]);
      }
    }
    recording = true;
  }

  private int objectAt(int change) {
    return (int) (details[2 * change] >> Integer.SIZE);
  }

  private int signAt(int change) {
    return (int) details[2 * change];
  }

  private void append(Object subject, int object, long value, int sign) {
    if (recording) {
      if (size == subjects.length) {
        subjects = Arrays.copyOf(subjects, 2 * size);
        details = Arrays.copyOf(details, 4 * size);
      }
      subjects[size] = subject;
      details[2 * size] = (long) object << Integer.SIZE | Integer.toUnsignedLong(sign);
      details[2 * size++ + 1] = value;
    }
  }
}

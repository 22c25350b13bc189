package dev.cairn.matcher.internal.cell;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the model's objects. A new object gets the lowest free id, so ids depend on which objects
 * exist and not on the order in which others went. An id need not have an EMF object behind it.
 */
public final class ObjectIds {
  public static final int ABSENT = -1;

  private final BitSet used = new BitSet();
  private final Object2IntOpenHashMap<EObject> ids = new Object2IntOpenHashMap<>();
  private @Nullable EObject[] objects = new EObject[64];
  private int lowestFree;
  private int pinned;

  public ObjectIds() {
    ids.defaultReturnValue(ABSENT);
  }

  /** Takes the lowest free id. */
  public int acquire() {
    int id = used.nextClearBit(lowestFree);
    used.set(id);
    lowestFree = id + 1;
    return id;
  }

  /** Returns the object's id, and gives it one if it has none. */
  public int acquire(EObject object) {
    int id = ids.getInt(object);
    if (id == ABSENT) {
      id = acquire();
      reclaim(id, object);
    }
    return id;
  }

  /** Takes back an id that was released. */
  public void reclaim(int id, @Nullable EObject object) {
    used.set(id);
    if (object != null) {
      if (id >= objects.length) {
        objects = Arrays.copyOf(objects, id + id / 2);
      }
      objects[id] = object;
      ids.put(object, id);
    }
  }

  /** Frees an id, and forgets its object. Pinned ids stay taken and keep their objects. */
  public void release(int id) {
    if (id < pinned) {
      return;
    }
    used.clear(id);
    lowestFree = Math.min(lowestFree, id);
    if (id < objects.length && objects[id] != null) {
      ids.removeInt(objects[id]);
      objects[id] = null;
    }
  }

  /** Keeps all ids given so far from ever being reused, and returns the first id after them. */
  public int pin() {
    pinned = used.length();
    lowestFree = pinned;
    return pinned;
  }

  /** Returns the object's id, or {@link #ABSENT}. */
  public int find(EObject object) {
    return ids.getInt(object);
  }

  public EObject object(int id) {
    EObject object = id < objects.length ? objects[id] : null;
    if (object == null) {
      throw new IllegalStateException("No EMF object has the id " + id);
    }
    return object;
  }
}

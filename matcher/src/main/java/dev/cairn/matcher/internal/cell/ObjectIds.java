package dev.cairn.matcher.internal.cell;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the model's objects. A new object gets the lowest free id, so ids depend on which objects
 * exist and not on the order in which others went. An id need not have an EMF object behind it.
 */
public final class ObjectIds {
  public static final int ABSENT = -1;

  private final BitSet used = new BitSet();
  private final IdTable ids = new IdTable();

  /** Of the type that readers need: a JVM is slow to cast one object to several interfaces. */
  private @Nullable InternalEObject[] objects = new InternalEObject[64];

  private int lowestFree;
  private int pinned;

  /** Takes the lowest free id. */
  public int acquire() {
    int id = used.nextClearBit(lowestFree);
    used.set(id);
    lowestFree = id + 1;
    return id;
  }

  /** Returns the object's id, and gives it one if it has none. */
  public int acquire(EObject object) {
    int id = find(object);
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
      if (objects[id] != object) {
        forgetObject(id);
        objects[id] = (InternalEObject) object;
        ids.add(object, id);
      }
    }
  }

  /** Frees an id, and forgets its object. Pinned ids stay taken and keep their objects. */
  public void release(int id) {
    if (id < pinned) {
      return;
    }
    used.clear(id);
    lowestFree = Math.min(lowestFree, id);
    forgetObject(id);
  }

  public boolean isPinned(int id) {
    return id < pinned;
  }

  /** Forgets the object of a pinned id, which stays taken. */
  public void retire(int id) {
    forgetObject(id);
  }

  /** Keeps all ids given so far from ever being reused, and returns the first id after them. */
  public int pin() {
    pinned = used.length();
    lowestFree = pinned;
    return pinned;
  }

  /** Returns the object's id, or {@link #ABSENT}. */
  public int find(Object object) {
    return ids.find(object, objects);
  }

  /** Tells whether the object has this id, which is cheaper than finding it. */
  public boolean hasId(Object object, int id) {
    return id < objects.length && objects[id] == object;
  }

  public boolean hasObject(int id) {
    return id < objects.length && objects[id] != null;
  }

  public InternalEObject object(int id) {
    InternalEObject object = id < objects.length ? objects[id] : null;
    if (object == null) {
      throw new IllegalStateException("No EMF object has the id " + id);
    }
    return object;
  }

  private void forgetObject(int id) {
    EObject object = id < objects.length ? objects[id] : null;
    if (object != null) {
      ids.remove(object, id);
      objects[id] = null;
    }
  }
}

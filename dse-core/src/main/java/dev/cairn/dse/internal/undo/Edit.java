package dev.cairn.dse.internal.undo;

import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * One change to one place. Each end of a pair of opposites has edits of its own.
 *
 * @param object an EObject, or the resource or resource set whose contents changed
 * @param feature the feature of an EObject, for the kinds that have one
 * @param position the place in a list, or {@link #NOWHERE}
 */
public record Edit(
    Notifier object,
    @Nullable EStructuralFeature feature,
    Kind kind,
    @Nullable Object oldValue,
    @Nullable Object newValue,
    int position) {
  public static final int NOWHERE = -1;

  /** What happened. */
  public enum Kind {
    /** A single-valued feature went from the old value to the new one. */
    SET,
    /** A list gained the new value. */
    ADD,
    /** A list lost the old value. */
    REMOVE,
    /** The new value took the old one's place in a list. */
    REPLACE,
    /** The new value moved in its list; the old value is the Integer position that it came from. */
    MOVE,
    /** An unsettable feature became set or unset; the values are Booleans. */
    SET_STATE,
    /** An object's xmi:id changed. */
    XMI_ID,
    /** A resource's URI changed, or an object's proxy URI did because it was unloaded. */
    URI,
    /** The journal began to listen to the object. Visitors do not see these. */
    WATCH,
    /** A resource was loaded, which is not undone. Visitors do not see these. */
    LOAD
  }

  static Edit of(Notifier object, Kind kind, @Nullable Object oldValue, @Nullable Object newValue) {
    return new Edit(object, null, kind, oldValue, newValue, NOWHERE);
  }

  /** Tells whether another edit could have left the same elements in an ordered list otherwise. */
  public boolean decidesOrder() {
    boolean placesElement =
        kind == Kind.ADD
            || kind == Kind.MOVE
            || kind == Kind.REPLACE
            || (kind == Kind.REMOVE && feature != null && !feature.isUnique());
    return placesElement
        && (feature == null
            || (feature.isOrdered() && Slots.list((EObject) object, feature).size() > 1));
  }

  /** Tells whether the values are children of an object or roots of a resource. */
  boolean placesObjects() {
    return feature == null ? object instanceof Resource : TreeWalker.holdsChildren(feature);
  }

  /** Visits the objects among the old and the new value. */
  void forEachObjectValue(Consumer<EObject> action) {
    EObject before = Slots.objectIn(oldValue);
    EObject after = Slots.objectIn(newValue);
    if (before != null) {
      action.accept(before);
    }
    if (after != null) {
      action.accept(after);
    }
  }
}

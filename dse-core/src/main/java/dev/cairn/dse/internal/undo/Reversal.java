package dev.cairn.dse.internal.undo;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.emf.Slots;
import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * Undoes single edits through EMF's ordinary operations. Undoing one end of a link also changes the
 * other end, and appends there; so each step first looks at what is still to be done.
 */
final class Reversal {
  private Reversal() {}

  /** Undoes a change to a feature, or to the contents of a resource or a set. */
  static void undo(Edit edit) {
    switch (edit.kind()) {
      case SET ->
          restoreValue((EObject) edit.object(), requireNonNull(edit.feature()), edit.oldValue());
      case SET_STATE ->
          restoreState(
              (EObject) edit.object(),
              requireNonNull(edit.feature()),
              Boolean.TRUE.equals(edit.oldValue()));
      case ADD -> takeOut(edit);
      case REMOVE -> putBack(edit);
      case REPLACE -> replace(edit);
      case MOVE -> listOf(edit).move((int) requireNonNull(edit.oldValue()), edit.position());
      default -> throw new IllegalArgumentException("Not a change of contents: " + edit.kind());
    }
  }

  private static void restoreValue(
      EObject object, EStructuralFeature feature, @Nullable Object value) {
    if (!feature.isChangeable()) {
      return;
    } else if (feature instanceof EReference reference) {
      if (value == null) {
        leaveOtherEnd(object, reference);
      }
      if (object.eGet(reference, false) == value
          && (!reference.isUnsettable() || object.eIsSet(reference))) {
        return;
      }
    }
    object.eSet(feature, value);
  }

  /** EMF would search the other end from its start, though the latest additions are at its end. */
  private static void leaveOtherEnd(EObject object, EReference reference) {
    EReference opposite = reference.getEOpposite();
    if (opposite != null
        && opposite.isMany()
        && object.eGet(reference, false) instanceof EObject partner) {
      List<?> others = (List<?>) partner.eGet(opposite);
      int index = Slots.lastIndexOf(others, object, 0);
      if (index >= 0) {
        others.remove(index);
      }
    }
  }

  private static void restoreState(EObject object, EStructuralFeature feature, boolean set) {
    if (object.eIsSet(feature) == set) {
      return;
    } else if (feature.isMany() && set) {
      ((List<?>) object.eGet(feature)).clear();
    } else if (set) {
      object.eSet(feature, object.eGet(feature, false));
    } else {
      object.eUnset(feature);
    }
  }

  private static void takeOut(Edit edit) {
    EList<Object> list = listOf(edit);
    int index = indexOfNewValue(edit, list);
    if (index >= 0) {
      list.remove(index);
    }
  }

  private static void putBack(Edit edit) {
    EList<Object> list = listOf(edit);
    int index = isLinked(edit) ? Slots.lastIndexOf(list, edit.oldValue(), edit.position()) : -1;
    if (index < 0) {
      insert(list, edit.position(), edit.oldValue());
    } else if (index != edit.position()) {
      list.move(edit.position(), index);
    }
  }

  private static void replace(Edit edit) {
    if (!isLinked(edit)) {
      listOf(edit).set(edit.position(), edit.oldValue());
    } else if (edit.oldValue() != edit.newValue()) {
      takeOut(edit);
      putBack(edit);
    }
  }

  private static int indexOfNewValue(Edit edit, List<?> list) {
    int position = edit.position();
    if (!isLinked(edit)
        || (position < list.size() && Slots.element(list, position) == edit.newValue())) {
      return position;
    }
    int index = Slots.lastIndexOf(list, edit.newValue(), position);
    boolean resolvedSince =
        index < 0
            && position < list.size()
            && edit.newValue() instanceof EObject value
            && value.eIsProxy();
    return resolvedSince ? position : index;
  }

  /** Tells whether edits elsewhere can change the list. */
  private static boolean isLinked(Edit edit) {
    return edit.feature() == null
        || (edit.feature() instanceof EReference reference
            && (reference.isContainment() || reference.getEOpposite() != null));
  }

  /** Skips the search for a duplicate where the list allows that. */
  private static void insert(EList<Object> list, int position, @Nullable Object value) {
    if (list instanceof InternalEList<Object> internal) {
      internal.addUnique(position, value);
    } else {
      list.add(position, value);
    }
  }

  @SuppressWarnings("unchecked") // Only values that were in the list are put into it.
  private static EList<Object> listOf(Edit edit) {
    Object list;
    if (edit.object() instanceof EObject object) {
      list = object.eGet(edit.feature());
    } else if (edit.object() instanceof Resource resource) {
      list = resource.getContents();
    } else {
      list = ((ResourceSet) edit.object()).getResources();
    }
    return (EList<Object>) list;
  }
}

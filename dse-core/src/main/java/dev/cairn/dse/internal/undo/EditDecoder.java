package dev.cairn.dse.internal.undo;

import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Splits a notification into edits that can be undone one by one, last first. */
final class EditDecoder {
  private record Slot(EObject object, EStructuralFeature feature) {}

  private final Set<Slot> setToNull = new HashSet<>();

  /** Takes note of what an object's notifications will not tell. */
  void learn(EObject object) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      if (hidesSetState(reference)) {
        noteIfSetToNull(object, reference);
      }
    }
  }

  void forget(EObject object) {
    if (!setToNull.isEmpty()) {
      object
          .eClass()
          .getEAllReferences()
          .forEach(reference -> setToNull.remove(new Slot(object, reference)));
    }
  }

  /** The feature is null for the contents of a resource or of a resource set. */
  void decode(Notification event, @Nullable EStructuralFeature feature, Consumer<Edit> edits) {
    if (feature != null && !feature.isMany()) {
      decodeSingle(event, feature, edits);
      return;
    }
    int type = event.getEventType();
    if (feature != null
        && feature.isUnsettable()
        && type != Notification.SET
        && type != Notification.RESOLVE) {
      // A list is cleared, which sets it, before it is unset.
      if (type == Notification.UNSET || !event.wasSet()) {
        edits.accept(setState(event, feature, type == Notification.UNSET));
      }
    }
    decodeList(event, feature, edits);
  }

  private void decodeSingle(Notification event, EStructuralFeature feature, Consumer<Edit> edits) {
    int type = event.getEventType();
    if (type != Notification.SET && type != Notification.UNSET) {
      return;
    }
    EObject object = (EObject) event.getNotifier();
    Object before = event.getOldValue();
    Object after = event.getNewValue();
    if (before == after
        && feature instanceof EReference reference
        && reference.getEOpposite() == reference
        && object.eGet(reference, false) != after) {
      // EMF misreports the old value when an object that was its own partner gets another.
      before = object;
    }
    boolean wasSet = !feature.isUnsettable() || wasSet(event, feature);
    boolean isSet = !feature.isUnsettable() || object.eIsSet(feature);
    if (!wasSet && isSet) {
      edits.accept(setState(event, feature, false));
    }
    if (!Objects.equals(before, after)) {
      edits.accept(new Edit(object, feature, Edit.Kind.SET, before, after, Edit.NOWHERE));
    }
    if (wasSet && !isSet) {
      edits.accept(setState(event, feature, true));
    }
  }

  private boolean wasSet(Notification event, EStructuralFeature feature) {
    if (!hidesSetState(feature)) {
      return event.wasSet();
    }
    EObject object = (EObject) event.getNotifier();
    boolean wasSetToNull = setToNull.remove(new Slot(object, feature));
    noteIfSetToNull(object, feature);
    return wasSetToNull || event.getOldValue() != null;
  }

  private void noteIfSetToNull(EObject object, EStructuralFeature feature) {
    if (object.eIsSet(feature) && object.eGet(feature, false) == null) {
      setToNull.add(new Slot(object, feature));
    }
  }

  /** Dynamic EMF reports the wrong set state for an end that changes because its other end did. */
  private static boolean hidesSetState(EStructuralFeature feature) {
    return feature.isUnsettable()
        && !feature.isMany()
        && !feature.isDerived()
        && feature instanceof EReference reference
        && (reference.isContainment() || reference.getEOpposite() != null);
  }

  private static void decodeList(
      Notification event, @Nullable EStructuralFeature feature, Consumer<Edit> edits) {
    Notifier owner = (Notifier) event.getNotifier();
    Object before = event.getOldValue();
    Object after = event.getNewValue();
    int position = event.getPosition();
    switch (event.getEventType()) {
      case Notification.ADD ->
          edits.accept(new Edit(owner, feature, Edit.Kind.ADD, null, after, position));
      case Notification.REMOVE ->
          edits.accept(new Edit(owner, feature, Edit.Kind.REMOVE, before, null, position));
      case Notification.SET ->
          edits.accept(new Edit(owner, feature, Edit.Kind.REPLACE, before, after, position));
      case Notification.MOVE ->
          edits.accept(new Edit(owner, feature, Edit.Kind.MOVE, before, after, position));
      case Notification.ADD_MANY -> {
        for (Object value : (Collection<?>) after) {
          edits.accept(new Edit(owner, feature, Edit.Kind.ADD, null, value, position++));
        }
      }
      case Notification.REMOVE_MANY -> {
        Object[] values = ((Collection<?>) before).toArray();
        for (int i = values.length - 1; i >= 0; i--) {
          int index = after instanceof int[] indices ? indices[i] : i;
          edits.accept(new Edit(owner, feature, Edit.Kind.REMOVE, values[i], null, index));
        }
      }
      default -> {}
    }
  }

  private static Edit setState(Notification event, EStructuralFeature feature, boolean wasSet) {
    return new Edit(
        (Notifier) event.getNotifier(),
        feature,
        Edit.Kind.SET_STATE,
        wasSet,
        !wasSet,
        Edit.NOWHERE);
  }
}
